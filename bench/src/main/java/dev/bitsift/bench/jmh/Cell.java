package dev.bitsift.bench.jmh;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** {@link SearchBenchmark} on one engine, run in a JVM of its own. */
public record Cell(String engine) {
    /** Searches a second in the best iteration, and bytes allocated in one. */
    public record Result(double searchesPerSecond, double bytesPerSearch) {}

    public Result run(int millis) throws RunnerException {
        // Even when silent, JMH copies each fork's start-up notices to its output.
        RunResult result = new Runner(
                        new OptionsBuilder()
                                .include(SearchBenchmark.class.getName())
                                .param("engine", engine)
                                .forks(1)
                                .jvmArgsAppend("--add-modules=jdk.incubator.vector")
                                .warmupIterations(2)
                                .warmupTime(TimeValue.milliseconds(millis))
                                .measurementIterations(7)
                                .measurementTime(TimeValue.milliseconds(millis))
                                .addProfiler(GCProfiler.class)
                                .shouldFailOnError(true)
                                .build(),
                        OutputFormatFactory.createFormatInstance(
                                new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8),
                                VerboseMode.SILENT))
                .runSingle();
        double allocated = Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        return new Result(result.getPrimaryResult().getStatistics().getMax(), allocated);
    }
}
