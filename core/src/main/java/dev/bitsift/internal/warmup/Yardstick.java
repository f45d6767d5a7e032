package dev.bitsift.internal.warmup;

import dev.bitsift.internal.kernel.Kernel;

/**
 * Measures the unit of a {@link Kernel}'s speed on this machine. It has a Shift-Or loop of its own, because the JIT may
 * be recompiling the real one, for some search's sake, at the moment of timing.
 */
final class Yardstick {
    private static final byte[] TEXT = SampleText.random(2 * 1024);
    private static final long[] TABLE = new long[256];

    // Four times as many as a vector loop gets, so that C2 takes this loop first.
    private static final int CALLS_A_ROUND = 1024;

    // Keeps the loop's result in use.
    private static volatile long state;

    private Yardstick() {}

    /** Called beside a loop's drills, so that it is compiled by the time that they are timed. */
    static void exercise() {
        for (int i = 0; i < CALLS_A_ROUND; i++) {
            state = shiftOr(state, i % 32);
        }
    }

    static double nanosPerByte() {
        long began = System.nanoTime();
        state = shiftOr(state, TEXT.length);
        // A clock can be too coarse to see one pass.
        return Math.max(1.0, (double) (System.nanoTime() - began)) / TEXT.length;
    }

    private static long shiftOr(long before, int length) {
        long mismatches = before;
        for (int i = 0; i < length; i++) {
            mismatches = (mismatches << 8) | TABLE[TEXT[i] & 0xFF];
        }
        return mismatches;
    }
}
