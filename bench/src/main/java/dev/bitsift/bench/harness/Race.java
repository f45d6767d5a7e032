package dev.bitsift.bench.harness;

import dev.bitsift.bench.peers.Hyperscan;
import dev.bitsift.bench.peers.ShiftRegister;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;

/**
 * Times several searches of one text for the same patterns, in one JVM. They take turns, so that a slow spell of the
 * machine spoils no ratio, and each search counts at its best time. Every count is checked.
 */
public final class Race {
    private static final int ROUNDS = 5;
    private static final long TURN_MILLIS = 20;
    // An entrant that has run this long is too slow for noise to matter, and sits out the other rounds.
    private static final long ENOUGH_NANOS = TimeUnit.MILLISECONDS.toNanos(600);

    private final Workload workload;
    private final List<String> patterns;
    private final long[] expected;
    private final List<Entrant> entrants = new ArrayList<>();

    /** For exact matches, of which a shift register gives the right count. */
    public Race(Workload workload, List<String> patterns) {
        this(workload, patterns, pattern -> new ShiftRegister(pattern).count(workload.bytes()));
    }

    public Race(Workload workload, List<String> patterns, ToLongFunction<String> rightCount) {
        this.workload = workload;
        this.patterns = patterns;
        expected = patterns.stream().mapToLong(rightCount).toArray();
    }

    /** For one search, such as that for a set. The text should have {@link Workload#DISTINCT_BYTES}. */
    public static Race ofOne(Workload workload, long rightCount) {
        return new Race(workload, List.of("the one search"), unused -> rightCount);
    }

    /** One way to search. */
    public final class Entrant {
        private final Runnable turn;
        private final long[] best;
        private long spentNanos;

        private Entrant(long[] best, Runnable turn) {
            this.best = best;
            this.turn = turn;
            Arrays.fill(best, Long.MAX_VALUE);
        }

        private void takeTurn() {
            if (spentNanos < ENOUGH_NANOS) {
                long began = System.nanoTime();
                turn.run();
                spentNanos += System.nanoTime() - began;
            }
        }

        /** Over all the patterns, after {@link #run}. */
        public double gigabytesPerSecond() {
            return speed(best);
        }
    }

    /** {@code prepare} turns a pattern into a search that counts it in the text. */
    public Entrant enter(String name, Function<String, LongSupplier> prepare) {
        List<LongSupplier> searches = patterns.stream().map(prepare).toList();
        long[] best = new long[patterns.size()];
        return add(new Entrant(best, () -> {
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(TURN_MILLIS);
            // All the other patterns come between two searches for one, so the branch predictor cannot learn it.
            do {
                Arrays.setAll(best, i -> Math.min(best[i], Stopwatch.once(name, expected[i], searches.get(i))));
            } while (System.nanoTime() - deadline < 0);
        }));
    }

    /** For a race {@linkplain #ofOne of one search}. */
    public Entrant enterOne(String name, LongSupplier search) {
        return enter(name, unused -> search);
    }

    private Entrant add(Entrant entrant) {
        entrants.add(entrant);
        return entrant;
    }

    public void run() {
        for (int round = 0; round < ROUNDS; round++) {
            entrants.forEach(Entrant::takeTurn);
        }
    }

    /** Hyperscan's GB/s with expressions, and with the faster of those and literals; NaN if it is absent. */
    public record HyperscanSpeeds(double expressions, double best) {}

    /** Runs the race, with Hyperscan in it if that is present. */
    public HyperscanSpeeds runBeside(Optional<Hyperscan> hyperscan) throws IOException {
        return runBeside(hyperscan, patterns.stream().map(List::of).toList());
    }

    /** The same, where each search is for one of these sets. */
    public HyperscanSpeeds runBeside(Optional<Hyperscan> hyperscan, List<List<String>> sets) throws IOException {
        if (hyperscan.isEmpty()) {
            run();
            return new HyperscanSpeeds(Double.NaN, Double.NaN);
        }
        long[] expressions = new long[expected.length];
        long[] best = new long[expected.length];
        try (Hyperscan.Driver driver = hyperscan.get().start(workload.bytes(), sets, TURN_MILLIS)) {
            add(new Entrant(best, () -> {
                List<Hyperscan.Result> results = driver.takeTurn();
                for (int i = 0; i < expected.length; i++) {
                    Stopwatch.check("Hyperscan", expected[i], results.get(i).matches());
                    expressions[i] = results.get(i).expressionNanos();
                    best[i] = results.get(i).bestNanos();
                }
            }));
            // Its first turn includes compiling, which must not use up its time.
            driver.takeTurn();
            run();
        }
        return new HyperscanSpeeds(speed(expressions), speed(best));
    }

    private double speed(long[] nanos) {
        return (double) workload.bytes().length
                * nanos.length
                / Arrays.stream(nanos).sum();
    }
}
