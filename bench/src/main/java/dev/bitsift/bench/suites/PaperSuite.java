package dev.bitsift.bench.suites;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Stopwatch;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.ExtendedBom;
import dev.bitsift.bench.peers.Hash8;
import dev.bitsift.bench.peers.ShiftRegister;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Section 5 of the paper, repeated. */
@Command(name = "paper", description = "The paper's experiment: running times and inspection counts (4 minutes).")
public final class PaperSuite implements Callable<Integer> {
    private static final List<Integer> ZEROS = List.of(50, 70, 90);
    private static final List<Integer> LENGTHS =
            IntStream.rangeClosed(0, 12).mapToObj(i -> 20 + 40 * i).toList();
    private static final int PATTERNS = 40;
    private static final int FULL = 1000;

    @Option(names = "--full", description = "Use the paper's 1000 patterns in every cell (about an hour).")
    private boolean full;

    @Option(names = "--seed", paramLabel = "S", description = "Seed of the texts and patterns (default: 1).")
    private long seed = 1;

    @Override
    public Integer call() throws IOException {
        for (int zeros : ZEROS) {
            times(Workload.random(zeros, Workload.DEFAULT_BYTES, seed));
        }
        for (int zeros : ZEROS) {
            inspections(zeros, Workload.random(zeros, Workload.DEFAULT_BYTES, seed));
        }
        System.out.printf(
                "%n* Boyer-Moore is a reconstruction, so its counts are not expected to equal the paper's.%n");
        return 0;
    }

    private void times(Workload workload) {
        byte[] unpacked = new byte[8 * workload.bytes().length];
        BitText text = workload.text();
        for (int i = 0; i < unpacked.length; i++) {
            unpacked[i] = (byte) text.bits(i, 1);
        }
        Table table = new Table("m", "Naive", "Boyer-Moore*", "Skip", "Hash", "HASH8", "EBOM");
        // To get the code compiled. No algorithm searches twice for a pattern, so the branch predictor learns none.
        time(workload, unpacked, 21, PATTERNS);
        time(workload, unpacked, 501, PATTERNS);
        for (int m : LENGTHS) {
            System.err.println("timing " + workload.name() + ", m = " + m);
            table.addAll(time(workload, unpacked, m, full ? FULL : PATTERNS));
        }
        table.print(workload.name() + ": milliseconds for a pattern, preprocessing included; scalar, k = 8");
    }

    private List<Object> time(Workload workload, byte[] unpacked, int m, int count) {
        double[] nanos = new double[Inspections.ALGORITHMS.size() + 2];
        BitText text = workload.text();
        for (String pattern : workload.patterns(m, count, seed)) {
            long expected = new ShiftRegister(pattern).count(workload.bytes());
            int column = 0;
            for (Algorithm algorithm : Inspections.ALGORITHMS) {
                BitFinder.Builder builder =
                        Finders.builder(pattern, Engine.SCALAR).algorithm(algorithm);
                nanos[column++] += Stopwatch.once(
                        algorithm.name(), expected, () -> builder.build().count(text));
            }
            byte[] bytes = pattern.replace('0', '\0').replace('1', '\1').getBytes(StandardCharsets.ISO_8859_1);
            nanos[column++] += Stopwatch.once("HASH8", expected, () -> new Hash8(bytes).count(unpacked));
            nanos[column] += Stopwatch.once("EBOM", expected, () -> new ExtendedBom(bytes).count(unpacked));
        }
        List<Object> row = new ArrayList<>(List.of(m));
        Arrays.stream(nanos).forEach(total -> row.add(total / count / 1e6));
        return row;
    }

    private void inspections(int zeros, Workload workload) throws IOException {
        Table table = new Table("m", "Naive", "Boyer-Moore*", "Skip", "Hash");
        for (int m : LENGTHS) {
            System.err.println("counting " + workload.name() + ", m = " + m);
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
        table.print(workload.name() + ": text bytes read for each text byte (the paper's count in brackets)");
    }
}
