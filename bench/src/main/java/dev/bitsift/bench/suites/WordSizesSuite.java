package dev.bitsift.bench.suites;

import dev.bitsift.Algorithm;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.bench.cases.Labelled;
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
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures the paper's algorithms across word sizes and engines, beside the default algorithm and the user's own. */
@Command(
        name = "word-sizes",
        description = "Speed by algorithm, word size k, engine, pattern length and share of zeros (4 minutes).",
        footer = {
            "",
            "k is the word size: how many bits of the text an algorithm takes at a time. m is the pattern's length in bits."
        })
public final class WordSizesSuite extends Suite {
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
    private List<Integer> blockSizes = List.of(8, 16, 32, 64);

    @Option(names = "--engine", split = ",", paramLabel = "NAME", description = "auto, scalar, simd (default: all).")
    private List<Engine> engines = List.of(Engine.values());

    @Option(names = "-m", split = ",", paramLabel = "BITS", description = "Pattern lengths (default: 20,500).")
    private List<Integer> lengths = List.of(20, 500);

    @Option(names = "--zeros", split = ",", paramLabel = "PERCENT", description = "Shares of zeros (default: 50,90).")
    private List<Integer> zeros = List.of(50, 90);

    @Option(names = "--file", paramLabel = "FILE", description = "Search this file, and not random text.")
    private @Nullable Path file;

    @Option(names = "--plain", description = "Add Hash and Skip as bare loops, with no finder around them.")
    private boolean plain;

    @Option(
            names = "--own",
            split = ",",
            paramLabel = "CLASS",
            description = "Add your own BitSearch, such as the example FirstWord. It is cross-checked first.")
    private List<String> own = List.of();

    @Mixin
    private Output output = new Output();

    @Override
    Map<String, List<?>> variables() throws IOException {
        blockSizes.forEach(Finders.builder("1", Engine.SCALAR)::blockSize);
        for (Object text : file != null ? List.of(Search.textOf(file)) : zeros) {
            for (int m : lengths) {
                Search.of(m).in(text, 0).validate();
            }
        }
        Map<String, List<?>> variables = new HashMap<>();
        variables.put("m", lengths);
        variables.put("k", blockSizes);
        variables.put("zeros", file == null ? zeros : List.of());
        variables.put(
                "file", Stream.ofNullable(file).map(WordSizesSuite::labelled).toList());
        variables.put("own-with-k", ownClasses(true));
        variables.put("own-without-k", ownClasses(false));
        variables.put(
                "algorithm",
                algorithms.stream().filter(named -> named != Algorithm.AUTO).toList());
        variables.put("default-engine", algorithms.contains(Algorithm.AUTO) ? labelled(engines) : List.of());
        variables.put("engine", labelled(enginesOfThePaper()));
        return variables;
    }

    /** For the paper's algorithms, the engine AUTO is one of the other two. So it runs only if neither of them does. */
    private List<Variant.Code> enginesOfThePaper() {
        List<Variant.Code> codes = new ArrayList<>(plain ? List.of(Variant.Code.PLAIN) : List.of());
        engines.forEach(engine -> codes.add(Variant.Code.valueOf(engine.name())));
        if (engines.contains(Engine.SCALAR) || engines.contains(Engine.SIMD)) {
            codes.remove(Variant.Code.AUTO);
        }
        return codes;
    }

    private List<Labelled> ownClasses(boolean withK) {
        return own.stream()
                .map(OwnClass::named)
                .filter(found -> found.takesK() == withK)
                .map(found ->
                        new Labelled(found.type().getSimpleName(), found.type().getName()))
                .toList();
    }

    private static Labelled labelled(Path file) {
        return new Labelled(String.valueOf(file.getFileName()), Search.textOf(file));
    }

    private static List<Labelled> labelled(List<? extends Enum<?>> engines) {
        return engines.stream()
                .map(engine -> new Labelled(engine.name().toLowerCase(Locale.ROOT), engine.name()))
                .toList();
    }

    /** Leaves out the variants that the library does not offer, and the cells whose pattern is too short for their k. */
    @Override
    List<Table> tables() throws IOException, InterruptedException {
        Table table = super.tables()
                .get(0)
                .withRows(row -> exists(row.settings(), BitPattern.MAX_LENGTH))
                .withCells(cell -> exists(
                        cell.settings(), Integer.parseInt(cell.setting("m").orElseThrow())));
        if (table.cells().isEmpty()) {
            throw new IllegalArgumentException("nothing to run: hash needs a pattern of k bits and skip of 2k, and"
                    + " boyer-moore is offered at k = 8 on the scalar engine");
        }
        return List.of(table);
    }

    /** A user's own algorithm has no variant, and says for itself what it declines. */
    private static boolean exists(Map<String, String> settings, int m) {
        return !settings.containsKey("algorithm")
                || Variant.of(settings).whyNot(m).isEmpty();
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
                                cell.setting("algorithm").orElse(Report.algorithm(row)),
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
