package dev.bitsift.bench.suites;

import dev.bitsift.Algorithm;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.cases.Table.Column;
import dev.bitsift.bench.cases.Table.Row;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.OwnClass;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.harness.Variant;
import dev.bitsift.bench.report.Grid;
import dev.bitsift.bench.report.Report;
import dev.bitsift.bench.run.Runner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures the paper's algorithms across word sizes and engines, beside the default algorithm and the user's own. */
@Command(
        name = "word-sizes",
        description = "Speed by algorithm, word size k, engine, pattern length and share of zeros (4 minutes).",
        footer = {"", WordSizesSuite.WHAT_K_IS})
public final class WordSizesSuite extends Suite {
    static final String WHAT_K_IS =
            "k is the word size: how many bits of the text an algorithm takes at a time. m is the pattern's length in bits.";

    @Option(
            names = "--algorithm",
            split = ",",
            paramLabel = "NAME",
            description = "auto, naive, hash, skip, boyer-moore (default: all).")
    private List<Algorithm> algorithms = List.of(Algorithm.values());

    @Option(
            names = {"-k", "--block-size"},
            split = ",",
            paramLabel = "N",
            description = "Default: 8,16,32,64.")
    private List<Integer> blockSizes = Report.WORD_SIZES;

    @Option(names = "--engine", split = ",", paramLabel = "NAME", description = "auto, scalar, simd (default: all).")
    private List<Engine> engines = List.of(Engine.values());

    @Option(names = "-m", split = ",", paramLabel = "BITS", description = "Pattern lengths (default: 20,500).")
    private List<Integer> lengths = List.of(20, 500);

    @Option(names = "--zeros", split = ",", paramLabel = "PERCENT", description = "Shares of zeros (default: 50,90).")
    private List<Integer> zeros = List.of(50, 90);

    @Option(names = "--file", paramLabel = "FILE", description = "Search this file, and not random text.")
    private @Nullable Path file;

    @Option(names = "--plain", description = "Add Hash and Skip as one-purpose loops, to check the library against.")
    private boolean plain;

    @Option(
            names = "--own",
            split = ",",
            paramLabel = "CLASS",
            description = "Add your own BitSearch, such as the example FirstWord. It is cross-checked first.")
    private List<String> own = List.of();

    @Mixin
    private Output output = new Output();

    /** This table is made here and not in {@code cases.txt}, because which of its cells exist depends on k and m. */
    @Override
    List<Table> tables() throws IOException {
        blockSizes.forEach(Finders.builder("1", Engine.SCALAR)::blockSize);
        List<Column> columns = columns();
        List<Row> rows = new ArrayList<>();
        // The user's algorithms come first, so that a wrong one fails at once.
        for (String name : own) {
            OwnClass type = OwnClass.named(name);
            (type.takesK() ? blockSizes : List.of(0)).forEach(k -> rows.add(row(type, k)));
        }
        variants().forEach(variant -> rows.add(row(variant, columns)));
        String title = WHAT_K_IS + "\nGB/s. A dash means that the algorithm does not take that m at that k.";
        Table table = new Table("word-sizes", title, "variant", rows, columns, List.of());
        if (table.cells().isEmpty()) {
            throw new IllegalArgumentException("nothing to run: hash needs a pattern of k bits and skip of 2k, and"
                    + " boyer-moore is offered at k = 8 on the scalar engine");
        }
        return List.of(table);
    }

    private List<Column> columns() throws IOException {
        List<Column> columns = new ArrayList<>();
        for (Object text : file != null ? List.of(Search.textOf(file)) : zeros) {
            for (int m : lengths) {
                Search search = Search.of(m).in(text, 0);
                search.validate();
                columns.add(new Column(
                        search.textName() + ", m=" + m,
                        Map.of("m", "" + m, file != null ? "file" : "zeros", search.text())));
            }
        }
        return columns;
    }

    /** For the paper's algorithms, the engine AUTO is one of the other two. So it runs only if neither of them does. */
    private List<Variant> variants() {
        List<Variant.Code> codes = new ArrayList<>(plain ? List.of(Variant.Code.PLAIN) : List.of());
        engines.forEach(engine -> codes.add(Variant.Code.valueOf(engine.name())));
        boolean named = engines.contains(Engine.SCALAR) || engines.contains(Engine.SIMD);
        List<Variant> variants = new ArrayList<>();
        for (Algorithm algorithm : algorithms) {
            for (int k : algorithm == Algorithm.AUTO ? List.of(0) : blockSizes) {
                codes.stream()
                        .filter(code -> code != Variant.Code.AUTO || k == 0 || !named)
                        .map(code -> new Variant(algorithm, k, code))
                        .filter(variant -> variant.whyNot(BitPattern.MAX_LENGTH).isEmpty())
                        .forEach(variants::add);
            }
        }
        return variants;
    }

    private static Row row(Variant variant, List<Column> columns) {
        String name = variant.algorithm() == Algorithm.AUTO
                ? "default"
                : variant.algorithm().name();
        Map<String, String> settings = Map.of(
                Cell.BENCHMARK,
                "WordSizes.search",
                "algorithm",
                variant.algorithm().name(),
                "k",
                "" + variant.k(),
                "engine",
                variant.code().name());
        Set<String> tooShort = columns.stream()
                .filter(column -> variant.whyNot(
                                Integer.parseInt(column.settings().get("m")))
                        .isPresent())
                .map(Column::label)
                .collect(Collectors.toSet());
        return new Row(label(name, variant.k(), variant.code().name()), settings, tooShort);
    }

    private static Row row(OwnClass own, int k) {
        Map<String, String> settings =
                Map.of(Cell.BENCHMARK, "OwnSearch.search", "type", own.type().getName(), "k", "" + k);
        return new Row(label(own.type().getSimpleName(), k, "own"), settings, Set.of());
    }

    private static String label(String algorithm, int k, String engine) {
        return algorithm + (k == 0 ? " " : " k=" + k + " ") + engine.toLowerCase(Locale.ROOT);
    }

    @Override
    void before() {
        output.prepare();
    }

    @Override
    void after(List<Table> tables, Runner runner, Report report) throws IOException {
        Table table = tables.get(0);
        Grid csv = new Grid("algorithm", "k", "engine", "input", "m", "gb_per_s");
        for (Row row : table.rows()) {
            for (Column column : table.columns()) {
                Table.cell(row, column)
                        .filter(cell -> report.score(cell).isKnown())
                        .ifPresent(cell -> csv.add(
                                cell.setting("algorithm").orElse(row.label().split(" ", 2)[0]),
                                cell.setting("k").filter(k -> !k.equals("0")).orElse(""),
                                Report.engine(cell),
                                column.label().replaceFirst(", m=\\d+$", ""),
                                cell.setting("m").orElseThrow(),
                                report.score(cell)));
            }
        }
        output.write("word-sizes", effort(), csv, report.lines(table));
    }
}
