package dev.bitsift.bench.harness;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Times a search by its best pass, which is what a machine with noisy neighbours can repeat. */
public final class Stopwatch {
    // A pass this long has had its code compiled while it ran.
    private static final long LONG_PASS_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private Stopwatch() {}

    /** The nanoseconds of the best pass; of at least two, unless one is long. Every pass must return {@code expected}. */
    public static long best(String what, long expected, long millis, LongSupplier search) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        long best = once(what, expected, search);
        for (int pass = 1; (pass < 2 && best < LONG_PASS_NANOS) || System.nanoTime() - deadline < 0; pass++) {
            best = Math.min(best, once(what, expected, search));
        }
        return best;
    }

    public static long once(String what, long expected, LongSupplier search) {
        long began = System.nanoTime();
        long found = search.getAsLong();
        long took = System.nanoTime() - began;
        check(what, expected, found);
        return took;
    }

    public static long check(String what, long expected, long found) {
        if (found != expected) {
            throw new IllegalStateException(what + " gave " + found + ", but " + expected + " is right");
        }
        return found;
    }
}
