package dev.bitsift.bench.suites;

import dev.bitsift.Algorithm;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.jmh.Paper;
import dev.bitsift.bench.report.Grid;
import dev.bitsift.bench.report.Report;
import dev.bitsift.bench.run.Effort;
import dev.bitsift.bench.run.Runner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Repeats section 5 of the paper. */
@Command(
        name = "paper",
        description = "The paper's experiment: running times and inspection counts (7 minutes).",
        footer = "%nParts: times, inspections.")
public final class PaperSuite extends Suite {
    private static final String INSPECTIONS = "inspections";
    private static final int FULL = 1000;
    private static final int SMOKE_BYTES = 1000;

    @Option(names = "--full", description = "Use the paper's 1000 patterns in every cell (about an hour).")
    private boolean full;

    @Option(names = "--seed", paramLabel = "S", description = "Seed of the texts and patterns (default: 1).")
    private long seed = 1;

    @Option(names = "-m", split = ",", paramLabel = "BITS", description = "Pattern lengths (default: 20,60,...,500).")
    private List<Integer> lengths =
            IntStream.rangeClosed(0, 12).mapToObj(i -> 20 + 40 * i).toList();

    @Option(
            names = "--zeros",
            split = ",",
            paramLabel = "PERCENT",
            description = "Shares of zeros (default: 50,70,90).")
    private List<Integer> zeros = List.of(50, 70, 90);

    /** An iteration takes at least one batch of patterns, so a full run has one iteration for each batch. */
    @Override
    Map<String, List<?>> variables() {
        for (int m : lengths) {
            if (m < Paper.MIN_BITS) {
                throw new IllegalArgumentException("-m is " + Paper.MIN_BITS + " or more, not " + m);
            }
            zeros.forEach(share -> text(share).patterns(m, 1, seed));
        }
        return Map.of(
                "zeros",
                zeros,
                "m",
                lengths,
                "seed",
                List.of(seed),
                "patterns",
                full ? List.of(FULL) : List.of(),
                "batches",
                full ? List.of(FULL / Paper.BATCH) : List.of());
    }

    private Workload text(int share) {
        return Workload.random(share, effort().isSmoke() ? SMOKE_BYTES : Workload.DEFAULT_BYTES, seed);
    }

    @Override
    List<String> otherParts() {
        return List.of(INSPECTIONS);
    }

    @Override
    Effort usualEffort() {
        return new Effort(1, 60);
    }

    @Override
    void after(List<Table> tables, Runner runner, Report report) throws IOException {
        if (only.isEmpty() || only.contains(INSPECTIONS)) {
            for (int share : zeros) {
                printInspections(share, text(share));
            }
            System.out.printf(
                    "%n* Boyer-Moore is a reconstruction, so its counts are not expected to equal the paper's.%n");
        }
    }

    private void printInspections(int share, Workload workload) throws IOException {
        Grid grid = new Grid("m", "Naive", "Boyer-Moore*", "Skip", "Hash");
        for (int m : lengths) {
            System.err.println("counting " + share + "% zeros, m = " + m);
            // Counts vary most between patterns where zeros dominate, and least for Naive, which is also the slowest.
            List<String> patterns = workload.patterns(m, full || share == 90 ? FULL : 300, seed);
            List<Object> row = new ArrayList<>(List.of(m));
            for (Algorithm algorithm : Inspections.ALGORITHMS) {
                boolean few = !full && (algorithm == Algorithm.NAIVE || algorithm == Algorithm.BOYER_MOORE);
                double mean = Inspections.mean(
                        algorithm, patterns.subList(0, few ? patterns.size() / 8 : patterns.size()), workload);
                double published = Inspections.published(algorithm, share, m);
                String inBrackets = Double.isNaN(published) ? "" : String.format(Locale.ROOT, " (%.2f)", published);
                row.add(String.format(Locale.ROOT, "%.3f%s", mean, inBrackets));
            }
            grid.addAll(row);
        }
        print(share + "% zeros: text bytes read for each text byte (the paper's count in brackets)", grid);
    }
}
