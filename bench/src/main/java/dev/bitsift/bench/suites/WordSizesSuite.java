package dev.bitsift.bench.suites;

import dev.bitsift.Algorithm;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Chart;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Output;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.jmh.Cell;
import dev.bitsift.bench.jmh.SearchBenchmark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The paper's algorithms across word sizes and engines, beside the default algorithm. */
@Command(name = "word-sizes", description = "JMH over algorithm, k, engine, m and share of zeros (8 minutes).")
public final class WordSizesSuite implements Callable<Integer> {
    private record Row(Algorithm algorithm, int k, Engine engine) {
        String label() {
            return (k == 0 ? "default" : algorithm + " k=" + k) + " "
                    + engine.name().toLowerCase(Locale.ROOT);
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

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() throws IOException, RunnerException {
        String platform = Finders.platform();
        List<Row> rows = rows();
        List<String> header = new ArrayList<>(List.of("variant"));
        Map<String, Workload> workloads = new LinkedHashMap<>();
        for (String input : file != null
                ? List.of("@" + file)
                : zeros.stream().map(String::valueOf).toList()) {
            Workload workload = SearchBenchmark.workload(input);
            workloads.put(input, workload);
            for (int m : lengths) {
                header.add(workload.name() + ", m="
                        + workload.patterns(m, 1, 1).get(0).length());
            }
        }
        output.prepare();
        Table table = new Table(header);
        Table csv = new Table("algorithm", "k", "engine", "input", "m", "gb_per_s");
        Chart chart = new Chart();
        for (Row row : rows) {
            System.err.printf("%d/%d %s%n", rows.indexOf(row) + 1, rows.size(), row.label());
            List<Object> cells = new ArrayList<>(List.of(row.label()));
            for (Map.Entry<String, Workload> input : workloads.entrySet()) {
                for (int m : lengths) {
                    double speed = Double.NaN;
                    if (applies(row, m)) {
                        Cell cell = new Cell(row.engine.name(), row.algorithm, row.k, m, input.getKey());
                        speed = cell.run(150).searchesPerSecond()
                                * input.getValue().bytes().length
                                / 1e9;
                        csv.add(
                                row.algorithm,
                                row.k == 0 ? "" : row.k,
                                row.engine,
                                input.getValue().name(),
                                m,
                                speed);
                    }
                    chart.add(header.get(cells.size()), row.label(), speed, row.engine != Engine.SCALAR);
                    cells.add(speed);
                }
            }
            table.addAll(cells);
        }
        table.print(platform + "; GB/s. A dash: the pattern is too short for that k.");
        output.write("word-sizes", csv, chart);
        return 0;
    }

    private static boolean applies(Row row, int m) {
        return m >= (row.algorithm == Algorithm.SKIP ? 2 * row.k : row.algorithm == Algorithm.HASH ? row.k : 1);
    }

    private List<Row> rows() {
        blockSizes.forEach(Finders.builder("1", Engine.SCALAR)::blockSize);
        List<Row> rows = new ArrayList<>();
        for (Algorithm algorithm : algorithms) {
            for (int k : algorithm == Algorithm.AUTO ? List.of(0) : blockSizes) {
                for (Engine engine : engines) {
                    boolean offered = algorithm != Algorithm.BOYER_MOORE || (k == 8 && engine != Engine.SIMD);
                    // With a named algorithm AUTO is one of the other two, so it is run only when it alone is asked
                    // for.
                    if (offered && (k == 0 || engine != Engine.AUTO || engines.size() == 1)) {
                        rows.add(new Row(algorithm, k, engine));
                    }
                }
            }
        }
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("nothing to run: boyer-moore is offered at k = 8 on the scalar engine");
        }
        return rows;
    }
}
