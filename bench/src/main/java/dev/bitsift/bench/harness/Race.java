package dev.bitsift.bench.harness;

import dev.bitsift.bench.peers.ShiftRegister;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * Times several searches of one text for the same patterns, in one JVM. They take turns, so that a slow spell of the
 * machine spoils no ratio, and each search counts at its best time. Every count is checked.
 */
public final class Race {
    private static final int ROUNDS = 5;
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private final Workload workload;
    private final List<String> patterns;
    private final long[] expected;
    private final List<Entrant> entrants = new ArrayList<>();

    public Race(Workload workload, List<String> patterns) {
        this.workload = workload;
        this.patterns = patterns;
        expected = patterns.stream()
                .mapToLong(pattern -> new ShiftRegister(pattern).count(workload.bytes()))
                .toArray();
    }

    /** One way to search. */
    public final class Entrant {
        private final String name;
        private final List<LongSupplier> searches;
        private final long[] best = new long[patterns.size()];

        private Entrant(String name, List<LongSupplier> searches) {
            this.name = name;
            this.searches = searches;
            Arrays.fill(best, Long.MAX_VALUE);
        }

        // All the other patterns come between two searches for one, so the branch predictor cannot learn it.
        private void takeTurn() {
            long deadline = System.nanoTime() + TURN_NANOS;
            do {
                Arrays.setAll(best, i -> Math.min(best[i], Stopwatch.once(name, expected[i], searches.get(i))));
            } while (System.nanoTime() - deadline < 0);
        }

        /** Over all the patterns, after {@link #run}. */
        public double gigabytesPerSecond() {
            return (double) workload.bytes().length
                    * best.length
                    / Arrays.stream(best).sum();
        }
    }

    /** {@code prepare} turns a pattern into a search that counts it in the text. */
    public Entrant enter(String name, Function<String, LongSupplier> prepare) {
        Entrant entrant = new Entrant(name, patterns.stream().map(prepare).toList());
        entrants.add(entrant);
        return entrant;
    }

    public void run() {
        for (int round = 0; round < ROUNDS; round++) {
            entrants.forEach(Entrant::takeTurn);
        }
    }
}
