package dev.bitsift.bench.run;

import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.harness.Skipped;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Has JMH measure one cell in this JVM. The runner starts a new JVM with {@link #main} for each sample. That takes the
 * place of JMH's own fork, which could not take turns with another.
 */
public final class Jmh {
    private static final String GARBAGE = "gc.alloc.rate.norm";
    private static final List<String> PERCENTILES = List.of("50", "99", "99.9");

    private Jmh() {}

    /** Runs as a {@link CellProcess}, with the arguments that {@link #arguments} gives. */
    public static void main(String[] arguments) {
        Map<String, String> settings = new HashMap<>();
        for (int i = 2; i < arguments.length; i += 2) {
            settings.put(arguments[i], arguments[i + 1]);
        }
        Effort effort = new Effort(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]));
        try {
            run(options(new Cell(settings), effort).addProfiler(Pause.class))
                    .format()
                    .forEach(figure -> System.out.println(CellProcess.FIGURE + figure));
        } catch (Skipped skipped) {
            System.out.println(CellProcess.SKIPPED + skipped.getMessage());
        } catch (IOException e) {
            System.out.println(CellProcess.FAILED + e.getMessage());
        }
    }

    static List<String> arguments(Cell cell, Effort effort) {
        List<String> arguments = new ArrayList<>(List.of("" + effort.jvms(), "" + effort.millis()));
        cell.settings().forEach((name, value) -> arguments.addAll(List.of(name, value)));
        return arguments;
    }

    /** Runs a cell once. That checks its counts, and throws {@link Skipped} if it does not exist. */
    public static Sample smoke(Cell cell) throws IOException {
        return run(options(cell, Effort.SMOKE));
    }

    private static ChainedOptionsBuilder options(Cell cell, Effort effort) {
        Map<String, Object> chosen = new HashMap<>(Map.of(
                "-wi",
                Effort.WARM_UPS,
                "-w",
                Effort.WARM_UP_MILLIS + "ms",
                "-i",
                Effort.ITERATIONS,
                "-r",
                effort.millis() + "ms"));
        chosen.putAll(cell.jmhOptions());
        if (effort.isSmoke()) {
            chosen.putAll(Map.of("-wi", 0, "-i", 1));
        }
        List<String> words = new ArrayList<>();
        chosen.forEach((option, value) -> words.addAll(List.of(option, value.toString())));
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(parse(words))
                .include("\\." + cell.benchmark() + "$")
                .forks(0)
                // With one thread there is nothing to synchronize, and it would cost two more calls of a slow search.
                .syncIterations(false)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        cell.parameters().forEach(options::param);
        return options;
    }

    private static CommandLineOptions parse(List<String> words) {
        try {
            return new CommandLineOptions(words.toArray(String[]::new));
        } catch (CommandLineOptionException e) {
            throw new IllegalArgumentException("JMH refuses " + words + ": " + e.getMessage(), e);
        }
    }

    private static Sample run(ChainedOptionsBuilder options) throws IOException {
        try {
            Collection<RunResult> runs = new org.openjdk.jmh.runner.Runner(options.build()).run();
            if (runs.size() != 1) {
                throw new IOException("a cell needs one mode and one value of each parameter, but this gave "
                        + runs.size() + " results");
            }
            return sample(runs.iterator().next());
        } catch (RunnerException e) {
            Throwable cause = firstCause(e);
            if (cause instanceof Skipped skipped) {
                throw skipped;
            }
            throw new IOException(cause.getMessage() != null ? cause.getMessage() : cause.toString(), e);
        }
    }

    private static Sample sample(RunResult run) {
        Map<String, List<Double>> figures = new TreeMap<>();
        if (run.getParams().getMode() == Mode.SampleTime) {
            for (String rank : PERCENTILES) {
                add(
                        figures,
                        "p" + rank,
                        run.getPrimaryResult().getStatistics().getPercentile(Double.parseDouble(rank)));
            }
            return new Sample(figures);
        }
        for (IterationResult iteration : run.getAggregatedResult().getIterationResults()) {
            add(figures, Sample.SCORE, iteration.getPrimaryResult().getScore());
            iteration.getSecondaryResults().forEach((name, result) -> {
                if (name.equals(GARBAGE) || !name.startsWith("gc.")) {
                    add(figures, name, result.getScore());
                }
            });
        }
        return new Sample(figures);
    }

    private static void add(Map<String, List<Double>> figures, String figure, double value) {
        figures.computeIfAbsent(figure, name -> new ArrayList<>()).add(value);
    }

    /** JMH passes a benchmark's exception on as a suppressed one. */
    private static Throwable firstCause(Throwable e) {
        if (e.getSuppressed().length > 0) {
            return e.getSuppressed()[0];
        }
        return e.getCause() == null ? e : firstCause(e.getCause());
    }
}
