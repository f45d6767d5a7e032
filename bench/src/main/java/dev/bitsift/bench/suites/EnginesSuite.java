package dev.bitsift.bench.suites;

import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.jmh.Cell;
import dev.bitsift.bench.jmh.SearchBenchmark;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;

/** The first question: how much faster are the engines than the usual loop? */
@Command(name = "engines", description = "JMH: both engines beside a shift register, 48 bits in 500 kB (30 s).")
public final class EnginesSuite implements Callable<Integer> {
    @Override
    public Integer call() throws RunnerException {
        String platform = Finders.platform();
        Table table = new Table("search", "GB/s", "x shift register", "bytes allocated a search");
        double baseline = Double.NaN;
        for (String engine : List.of(SearchBenchmark.SHIFT_REGISTER, "SCALAR", "SIMD")) {
            System.err.println("running " + engine);
            Cell.Result result = new Cell(engine).run(1000);
            double speed = result.searchesPerSecond() * Workload.DEFAULT_BYTES / 1e9;
            baseline = Double.isNaN(baseline) ? speed : baseline;
            table.add(engine, speed, speed / baseline, result.bytesPerSearch());
        }
        table.print(platform + "; 48-bit patterns in 500 kB of random bits, 24 in turn");
        System.out.printf("%nJMH itself allocates a few kB an iteration, which is all that the last column shows.%n");
        return 0;
    }
}
