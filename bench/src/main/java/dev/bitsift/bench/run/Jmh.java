package dev.bitsift.bench.run;

import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.harness.Skipped;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * One JMH benchmark, with one value for each parameter. Its name is the arguments of {@code bench jmh} that repeat it.
 *
 * @param benchmark a class's simple name, a dot and a method's
 */
public record Jmh(String benchmark, Mode mode, Map<String, String> parameters, boolean garbage, Jvm jvm)
        implements Cell {
    public static Jmh of(Class<?> type, String method, Mode mode) {
        return new Jmh(type.getSimpleName() + "." + method, mode, Map.of(), false, Jvm.OWN);
    }

    /** For the classes whose one method is {@code search}, and whose score is GB/s. */
    public static Jmh speed(Class<?> type) {
        return of(type, "search", Mode.Throughput);
    }

    public Jmh with(String parameter, Object value) {
        return with(Map.of(parameter, value.toString()));
    }

    public Jmh with(Search search) {
        return with(parameters(search));
    }

    private Jmh with(Map<String, String> more) {
        Map<String, String> all = new TreeMap<>(parameters);
        all.putAll(more);
        return new Jmh(benchmark, mode, all, garbage, jvm);
    }

    public Jmh withGarbage() {
        return new Jmh(benchmark, mode, parameters, true, jvm);
    }

    public Jmh sampled() {
        return new Jmh(benchmark, Mode.SampleTime, parameters, garbage, jvm);
    }

    public Jmh on(Jvm other) {
        return new Jmh(benchmark, mode, parameters, garbage, other);
    }

    /** Those that differ from a plain search's. */
    static Map<String, String> parameters(Search search) {
        Map<String, String> parameters = allParameters(search);
        parameters.entrySet().removeAll(allParameters(Search.of("")).entrySet());
        return parameters;
    }

    private static Map<String, String> allParameters(Search search) {
        return new TreeMap<>(Map.of(
                "patterns", search.patterns().spec(),
                "errors", Integer.toString(search.errors()),
                "inverted", Boolean.toString(search.inverted()),
                "text", search.text(),
                "bytes", Integer.toString(search.bytes()),
                "seed", Long.toString(search.seed())));
    }

    static String asArguments(Map<String, String> parameters) {
        return parameters.entrySet().stream().map(entry -> " -p " + entry).collect(Collectors.joining());
    }

    @Override
    public String name() {
        return benchmark + " -bm " + mode.shortLabel() + asArguments(parameters) + (garbage ? " -prof gc" : "")
                + (jvm.equals(Jvm.OWN) ? "" : " (in another JVM)");
    }

    @Override
    public Samples measure(Effort effort) throws IOException {
        // Even when silent, JMH copies each fork's start-up notices to its output.
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        // JMH has no option for a fork's class path.
        System.setProperty("java.class.path", jvm.classPath());
        try {
            return samples(
                    new Runner(options(effort), OutputFormatFactory.createFormatInstance(nowhere, VerboseMode.SILENT))
                            .run()
                            .iterator()
                            .next());
        } catch (RunnerException e) {
            Throwable cause = firstCause(e);
            if (cause instanceof Skipped skipped) {
                throw skipped;
            }
            throw new IOException(cause.getMessage() != null ? cause.getMessage() : cause.toString(), e);
        } finally {
            System.setProperty("java.class.path", Jvm.OWN.classPath());
        }
    }

    private Options options(Effort effort) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("\\." + benchmark + "$")
                .mode(mode)
                .jvm(jvm.home().resolve("bin/java").toString())
                .jvmArgsAppend(jvm.flags().toArray(String[]::new))
                .shouldFailOnError(true);
        parameters.forEach(options::param);
        if (garbage) {
            options.addProfiler(GCProfiler.class);
        }
        if (mode != Mode.SingleShotTime || effort.equals(Effort.SMOKE)) {
            options.forks(effort.forks())
                    .warmupIterations(effort.warmUps())
                    .warmupTime(TimeValue.milliseconds(effort.millis()))
                    .measurementIterations(effort.iterations())
                    .measurementTime(TimeValue.milliseconds(effort.millis()));
        }
        return options.build();
    }

    private Samples samples(RunResult run) {
        Map<String, List<Double>> figures = new TreeMap<>();
        for (BenchmarkResult fork : run.getBenchmarkResults()) {
            for (IterationResult iteration : fork.getIterationResults()) {
                add(figures, Samples.SCORE, iteration.getPrimaryResult().getScore());
                if (mode != Mode.SampleTime) {
                    for (String figure : iteration.getSecondaryResults().keySet()) {
                        if (figure.equals(Samples.GARBAGE) || !figure.startsWith("gc.")) {
                            add(
                                    figures,
                                    figure,
                                    Objects.requireNonNull(iteration
                                                    .getSecondaryResults()
                                                    .get(figure))
                                            .getScore());
                        }
                    }
                }
            }
        }
        if (mode == Mode.SampleTime) {
            for (String percentile : Samples.PERCENTILES) {
                double rank = Double.parseDouble(percentile.substring(1));
                add(figures, percentile, run.getPrimaryResult().getStatistics().getPercentile(rank));
            }
        }
        return new Samples(run.getParams().getForks(), figures);
    }

    private static void add(Map<String, List<Double>> figures, String figure, double value) {
        figures.computeIfAbsent(figure, name -> new ArrayList<>()).add(value);
    }

    /** JMH hands on a fork's exception as a suppressed one. */
    private static Throwable firstCause(Throwable e) {
        if (e.getSuppressed().length > 0) {
            return e.getSuppressed()[0];
        }
        return e.getCause() == null ? e : firstCause(e.getCause());
    }
}
