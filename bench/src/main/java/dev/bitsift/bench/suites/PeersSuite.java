package dev.bitsift.bench.suites;

import dev.bitsift.bench.harness.Parts;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.report.Output;
import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Effort;
import dev.bitsift.bench.run.Scores;
import dev.bitsift.bench.tables.Comparison;
import dev.bitsift.bench.tables.Contender;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** bitsift beside other searches, on the same texts and patterns. */
@Command(
        name = "peers",
        description =
                "Beside Hyperscan, String.indexOf, a bit library, a shift register and a plain read (15 minutes).",
        footer = {
            "",
            "-m, --zeros, --bytes and --file shape the tables of lengths. A search is repeated only after 12 MB of other"
                    + " text or other patterns, so that a branch predictor cannot learn it; --bytes under 200000 falls"
                    + " short of that."
        })
public final class PeersSuite extends Suite {
    private enum Part {
        LENGTHS,
        WORDS,
        SETS,
        ERRORS
    }

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "The tables to measure: lengths, words (real sync words), sets, errors (default: all).")
    private List<String> only = List.of();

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
    List<Sheet> sheets() throws IOException {
        if (bytes < 1 || bytes > Search.MAX_BYTES) {
            throw new IllegalArgumentException("--bytes is 1 to " + Search.MAX_BYTES + ", not " + bytes);
        }
        for (Search search : byLength()) {
            search.validate();
        }
        List<Sheet> sheets = new ArrayList<>();
        for (Part part : Parts.chosen(Part.class, only)) {
            sheets.add(
                    switch (part) {
                        case LENGTHS -> new Sheet("Patterns drawn from the text; GB/s", lengths()::table);
                        case WORDS ->
                            sheet("Real sync words in 12 MB of each kind of data", words(), Contender.HYPERSCAN);
                        case SETS -> sheet("Sets in 12 MB of random bits", sets(), Contender.HYPERSCAN);
                        case ERRORS -> sheet("Errors in random bits", errors(), Contender.SHIFT_REGISTER);
                    });
        }
        return sheets;
    }

    private Sheet sheet(String title, Stream<Search> searches, Contender peer) {
        Comparison comparison = new Comparison(
                searches.map(search -> search.withSeed(seed)).toList(),
                List.of(Contender.BITSIFT, Contender.SCALAR, peer));
        return new Sheet(title + "; GB/s", comparison::table);
    }

    private List<Search> byLength() {
        List<Search> searches = new ArrayList<>();
        zeros.forEach(share -> lengths.forEach(m -> searches.add(Search.of(m).in(share, bytes))));
        files.forEach(file -> lengths.forEach(m -> searches.add(Search.of(m).in(file.toAbsolutePath(), 0))));
        return searches.stream().map(search -> search.withSeed(seed)).toList();
    }

    /** The last three peers take their time whatever the length, so they get only one. */
    private Comparison lengths() {
        Search[] oneLength = byLength().stream()
                .filter(search -> search.patterns().drawnBits() == lengths.get(lengths.size() / 2))
                .toArray(Search[]::new);
        return new Comparison(
                byLength(),
                List.of(
                        Contender.BITSIFT,
                        Contender.COUNT,
                        Contender.SCALAR,
                        Contender.HYPERSCAN,
                        Contender.INDEX_OF,
                        Contender.GIBARA.onlyFor(oneLength),
                        Contender.SHIFT_REGISTER.onlyFor(oneLength),
                        Contender.PLAIN_READ.onlyFor(oneLength)));
    }

    private static Stream<Search> words() {
        return Stream.of("CODE", "TEXT", "BITMAP")
                .flatMap(text -> Stream.of("IRIG16", "IRIG24", "CCSDS", "H264", "BZIP2", "P25")
                        .map(word -> Search.of(word).in(text, 0)));
    }

    private static Stream<Search> sets() {
        return Stream.of("8x32", "32x32", "1024x32", "8x64", "32x64", "1024x64").map(Search::of);
    }

    private static Stream<Search> errors() {
        return Stream.of(
                Search.of(32).withErrors(4, false),
                Search.of(32).withErrors(4, true),
                Search.of(64).withErrors(1, false),
                Search.of(96).withErrors(8, false),
                Search.of(256).withErrors(4, false),
                Search.of("DMR").withErrors(4, false));
    }

    @Override
    Effort usualEffort() {
        return Effort.PATIENT;
    }

    @Override
    void before() {
        output.prepare();
    }

    @Override
    void after(Scores scores) throws IOException {
        if (Parts.chosen(Part.class, only).contains(Part.LENGTHS)) {
            Table csv = new Table("input", "m", "search", "gb_per_s");
            Comparison comparison = lengths();
            for (Search search : comparison.searches()) {
                for (Contender contender : comparison.contenders()) {
                    csv.add(
                            search.textName(),
                            search.patterns().drawnBits(),
                            contender.name(),
                            contender.score(scores, search));
                }
            }
            output.write("peers", csv, comparison.chart(scores));
        }
    }
}
