package dev.bitsift.bench.suites;

import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.report.Grid;
import dev.bitsift.bench.report.Report;
import dev.bitsift.bench.run.Runner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures bitsift beside other searches, on the same texts and patterns. */
@Command(
        name = "peers",
        description = "Beside Hyperscan, String.indexOf, a bit library, a shift register and a plain read (8 minutes).",
        footer = {
            "%nParts: lengths, words (real sync words), sets, errors.",
            "-m, --zeros, --bytes and --file shape the tables of lengths. A search is repeated only after 12 MB of other"
                    + " text or other patterns, so that a branch predictor cannot learn it; --bytes under 200000 falls"
                    + " short of that."
        })
public final class PeersSuite extends Suite {
    @Option(
            names = "-m",
            split = ",",
            paramLabel = "BITS",
            description = "Pattern lengths (default: 8,20,32,48,100,260,500).")
    private List<Integer> lengths = List.of(8, 20, 32, 48, 100, 260, 500);

    @Option(names = "--zeros", split = ",", paramLabel = "PERCENT", description = "Shares of zeros (default: 50,90).")
    private List<Integer> zeros = List.of(50, 90);

    @Option(
            names = "--bytes",
            paramLabel = "N",
            description = "Size of the random texts, up to 268435456 (default: 250000).")
    private int bytes = Search.CACHED_BYTES;

    @Option(names = "--file", paramLabel = "FILE", description = "Search this file as well; repeats.")
    private List<Path> files = List.of();

    @Option(names = "--seed", paramLabel = "S", description = "Seed of the texts and patterns (default: 1).")
    private long seed = 1;

    @Mixin
    private Output output = new Output();

    @Override
    Map<String, List<?>> variables() throws IOException {
        if (bytes < 1 || bytes > Search.MAX_BYTES) {
            throw new IllegalArgumentException("--bytes is 1 to " + Search.MAX_BYTES + ", not " + bytes);
        }
        List<String> texts = files.stream().map(Search::textOf).toList();
        for (int m : lengths) {
            for (int share : zeros) {
                Search.of(m).in(share, bytes).validate();
            }
            for (String text : texts) {
                Search.of(m).in(text, 0).validate();
            }
        }
        return Map.of(
                "m",
                lengths,
                "middle-m",
                List.of(lengths.get(lengths.size() / 2)),
                "zeros",
                zeros,
                "bytes",
                List.of(bytes),
                "file",
                texts,
                "seed",
                List.of(seed));
    }

    @Override
    void before() {
        output.prepare();
    }

    @Override
    void after(List<Table> tables, Runner runner, Report report) throws IOException {
        List<Table> byLength =
                tables.stream().filter(table -> table.part().equals("lengths")).toList();
        Grid csv = new Grid("input", "m", "search", "gb_per_s");
        for (Table table : byLength) {
            for (Table.Row row : table.rows()) {
                Search search = Search.of(new Cell(row.settings()).parameters());
                table.columns()
                        .forEach(column -> csv.add(
                                search.textName(),
                                search.patterns().drawnBits(),
                                column.label(),
                                report.score(row, column)));
            }
        }
        if (!csv.isEmpty()) {
            output.write("peers", effort(), csv, report.bars(byLength));
        }
    }
}
