package dev.bitsift.internal.jit;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;

/** Repeats some work until it stops getting faster, which is the only sign that the JIT has finished compiling it. */
public abstract class Rounds {
    private static final int ROUNDS_A_BATCH = 256;
    // C2 compiles a method after 5,000 calls at the earliest.
    private static final int MIN_BATCHES = 40;
    // C2 can take a fifth of a second over one method, and nothing gets faster meanwhile.
    private static final long STEADY_NANOS = TimeUnit.MILLISECONDS.toNanos(300);
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long QUICK_ROUND_NANOS = PATIENCE_NANOS / 100;

    // The deadline is set here so that it includes the time that a subclass takes to make its samples.
    private final long deadline = System.nanoTime() + PATIENCE_NANOS - 2 * QUICK_ROUND_NANOS;

    /** Does the work once. {@code round} counts from 0 in each batch of rounds. */
    protected abstract void play(int round, SplittableRandom random);

    /**
     * Is called after each round that took little time. A round cannot be cut short, so work of unknown cost should
     * start small, and grow only here.
     */
    protected void afterQuickRound() {}

    /** Plays rounds until they stop getting faster, or until two seconds after this object was made. */
    public final void playUntilSteady() {
        long best = Long.MAX_VALUE;
        long improved = System.nanoTime();
        for (int batch = 0; batch < MIN_BATCHES || System.nanoTime() - improved < STEADY_NANOS; batch++) {
            long began = System.nanoTime();
            long now = began;
            SplittableRandom random = new SplittableRandom(batch % 16);
            for (int round = 0; round < ROUNDS_A_BATCH; round++) {
                if (now - deadline > 0) {
                    return;
                }
                long before = now;
                play(round, random);
                now = System.nanoTime();
                if (now - before < QUICK_ROUND_NANOS) {
                    afterQuickRound();
                }
            }
            if (now - began < best - best / 8) {
                best = now - began;
                improved = now;
            }
        }
    }
}
