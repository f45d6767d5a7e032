package dev.bitsift.bench.suites;

import dev.bitsift.Algorithm;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.jmh.Paper;
import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Effort;
import dev.bitsift.bench.run.Jmh;
import dev.bitsift.bench.run.Scores;
import dev.bitsift.bench.tables.Features;
import dev.bitsift.bench.tables.Named;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Section 5 of the paper, repeated. */
@Command(name = "paper", description = "The paper's experiment: running times and inspection counts (10 minutes).")
public final class PaperSuite extends Suite {
    private static final List<Integer> ZEROS = List.of(50, 70, 90);
    private static final List<Integer> LENGTHS =
            IntStream.rangeClosed(0, 12).mapToObj(i -> 20 + 40 * i).toList();
    private static final int FULL = 1000;
    private static final int SMOKE_BYTES = 1000;

    @Option(names = "--full", description = "Use the paper's 1000 patterns in every cell (about an hour).")
    private boolean full;

    @Option(names = "--seed", paramLabel = "S", description = "Seed of the texts and patterns (default: 1).")
    private long seed = 1;

    @Override
    List<Sheet> sheets() {
        UnaryOperator<Jmh> setting = cell -> cell.with("seed", seed).with("patterns", full ? FULL : Paper.BATCH);
        List<Sheet> sheets = new ArrayList<>();
        for (int zeros : ZEROS) {
            List<Named> rows =
                    LENGTHS.stream().map(m -> Features.experiment(zeros, m)).toList();
            sheets.add(new Sheet(
                    "Milliseconds for a pattern, preprocessing included; scalar, k = 8",
                    scores -> Features.paper(scores, rows, setting)));
        }
        return sheets;
    }

    /** An iteration takes one batch of patterns at least, so these many take them all. */
    @Override
    Effort usualEffort() {
        return new Effort(1, 3, full ? FULL / Paper.BATCH : 5, 60);
    }

    @Override
    void after(Scores scores) throws IOException {
        for (int zeros : ZEROS) {
            inspections(zeros, Workload.random(zeros, smoke ? SMOKE_BYTES : Workload.DEFAULT_BYTES, seed));
        }
        System.out.printf(
                "%n* Boyer-Moore is a reconstruction, so its counts are not expected to equal the paper's.%n");
    }

    private void inspections(int zeros, Workload workload) throws IOException {
        Table table = new Table("m", "Naive", "Boyer-Moore*", "Skip", "Hash");
        for (int m : LENGTHS) {
            System.err.println("counting " + zeros + "% zeros, m = " + m);
            // Counts vary most between patterns where zeros dominate, and least for Naive, which is also the slowest.
            List<String> patterns = workload.patterns(m, full || zeros == 90 ? FULL : 300, seed);
            List<Object> row = new ArrayList<>(List.of(m));
            for (Algorithm algorithm : Inspections.ALGORITHMS) {
                boolean few = !full && (algorithm == Algorithm.NAIVE || algorithm == Algorithm.BOYER_MOORE);
                double mean = Inspections.mean(
                        algorithm, patterns.subList(0, few ? patterns.size() / 8 : patterns.size()), workload);
                row.add(String.format(Locale.ROOT, "%.3f (%.2f)", mean, Inspections.published(algorithm, zeros, m)));
            }
            table.addAll(row);
        }
        print(zeros + "% zeros: text bytes read for each text byte (the paper's count in brackets)", table);
    }
}
