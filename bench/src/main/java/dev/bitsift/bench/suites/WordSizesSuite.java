package dev.bitsift.bench.suites;

import dev.bitsift.Algorithm;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.LineChart;
import dev.bitsift.bench.harness.Output;
import dev.bitsift.bench.harness.Race;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The paper's algorithms across word sizes and engines, beside the default algorithm, all in one JVM. */
@Command(name = "word-sizes", description = "Speed by algorithm, k, engine, m and share of zeros (2 minutes).")
public final class WordSizesSuite implements Callable<Integer> {
    // In skewed text the time differs tenfold between patterns.
    private static final int MIN_PATTERNS = 8;

    /** One column of the table: the GB/s of each variant that applies. */
    private record Column(String input, int m, Map<Variant, Double> speeds) {
        String head() {
            return input + ", m=" + m;
        }
    }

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

    @Option(names = "-m", split = ",", paramLabel = "BITS", description = "Pattern lengths (default: 20,140,500).")
    private List<Integer> lengths = List.of(20, 140, 500);

    @Option(names = "--zeros", split = ",", paramLabel = "PERCENT", description = "Shares of zeros (default: 50,90).")
    private List<Integer> zeros = List.of(50, 90);

    @Option(names = "--file", paramLabel = "FILE", description = "Search this file, and not random text.")
    private @Nullable Path file;

    @Option(names = "--plain", description = "Add Hash and Skip as one-purpose loops, to check the library against.")
    private boolean plain;

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() throws IOException {
        String platform = Finders.platform();
        List<Variant> variants = variants();
        List<Workload> workloads = file != null
                ? List.of(Workload.read(file))
                : zeros.stream()
                        .map(percent -> Workload.random(percent, Workload.DISTINCT_BYTES, 1))
                        .toList();
        // A length that cannot be drawn is refused before any time is spent.
        workloads.forEach(workload -> lengths.forEach(m -> workload.patterns(m, 1, 1)));
        output.prepare();
        List<Column> columns = new ArrayList<>();
        for (Workload workload : workloads) {
            lengths.forEach(m -> columns.add(race(variants, workload, m)));
        }
        table(variants, columns).print(platform + "; GB/s. A dash: the pattern is too short for that k.");
        output.write("word-sizes", csv(variants, columns), chart(columns));
        return 0;
    }

    private static Column race(List<Variant> variants, Workload workload, int m) {
        System.err.println("timing " + workload.name() + ", m = " + m);
        int patterns = Math.max(MIN_PATTERNS, workload.enoughPatterns(m, 1).size());
        Race race = new Race(workload, workload.patterns(m, patterns, 1));
        Map<Variant, Race.Entrant> entrants = new LinkedHashMap<>();
        byte[] padded = Arrays.copyOf(workload.bytes(), workload.bytes().length + Variant.PADDING);
        for (Variant variant : variants) {
            if (variant.appliesTo(m)) {
                entrants.put(variant, race.enter(variant.label(), pattern -> variant.prepare(pattern, padded)));
            }
        }
        race.run();
        Map<Variant, Double> speeds = new LinkedHashMap<>();
        entrants.forEach((variant, entrant) -> speeds.put(variant, entrant.gigabytesPerSecond()));
        return new Column(workload.name(), m, speeds);
    }

    private static Table table(List<Variant> variants, List<Column> columns) {
        List<String> header = new ArrayList<>(List.of("variant"));
        columns.forEach(column -> header.add(column.head()));
        Table table = new Table(header);
        for (Variant variant : variants) {
            List<Object> cells = new ArrayList<>(List.of(variant.label()));
            columns.forEach(column -> cells.add(column.speeds.getOrDefault(variant, Double.NaN)));
            table.addAll(cells);
        }
        return table;
    }

    private static Table csv(List<Variant> variants, List<Column> columns) {
        Table csv = new Table("algorithm", "k", "engine", "input", "m", "gb_per_s");
        for (Variant variant : variants) {
            for (Column column : columns) {
                Double speed = column.speeds.get(variant);
                if (speed != null) {
                    Object k = variant.k() == 0 ? "" : variant.k();
                    csv.add(variant.algorithm(), k, variant.engineName(), column.input, column.m, speed);
                }
            }
        }
        return csv;
    }

    /** Without the lines that would only hide others. The default algorithm has no k, and is drawn level. */
    private LineChart chart(List<Column> columns) {
        LineChart chart = new LineChart();
        for (Column column : columns) {
            column.speeds.forEach((variant, speed) -> {
                if (variant.engine() != null && (variant.engine() != Engine.AUTO || engines.size() == 1)) {
                    for (int k : variant.k() == 0 ? blockSizes : List.of(variant.k())) {
                        chart.add(column.head(), variant.algorithmName(), variant.engineName(), k, speed);
                    }
                }
            });
        }
        return chart;
    }

    private List<Variant> variants() {
        blockSizes.forEach(Finders.builder("1", Engine.SCALAR)::blockSize);
        List<Variant> variants = new ArrayList<>();
        for (Algorithm algorithm : algorithms) {
            for (int k : algorithm == Algorithm.AUTO ? List.of(0) : blockSizes) {
                if (plain && (algorithm == Algorithm.HASH || algorithm == Algorithm.SKIP)) {
                    variants.add(new Variant(algorithm, k, null));
                }
                engines.stream()
                        .filter(engine -> isWorthRunning(algorithm, k, engine))
                        .forEach(engine -> variants.add(new Variant(algorithm, k, engine)));
            }
        }
        if (variants.isEmpty()) {
            throw new IllegalArgumentException("nothing to run: boyer-moore is offered at k = 8 on the scalar engine");
        }
        return variants;
    }

    /** With a named algorithm AUTO is one of the other two, so it is run only when it alone is asked for. */
    private boolean isWorthRunning(Algorithm algorithm, int k, Engine engine) {
        boolean offered = algorithm != Algorithm.BOYER_MOORE || (k == 8 && engine != Engine.SIMD);
        return offered && (k == 0 || engine != Engine.AUTO || engines.size() == 1);
    }
}
