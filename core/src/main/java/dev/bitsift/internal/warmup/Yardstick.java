package dev.bitsift.internal.warmup;

import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ShiftAddKernel;
import dev.bitsift.internal.kernel.ShiftOrKernel;

/**
 * Measures the unit of a {@link Kernel}'s speed on this machine, by the scalar loop that a vector loop would replace. It has
 * loops of its own, because the JIT may be recompiling the real ones, for some search's sake, at the moment of timing.
 */
public enum Yardstick {
    SHIFT_OR(ShiftOrKernel.SPEED) {
        @Override
        long run(long before, int length) {
            long mismatches = before;
            for (int i = 0; i < length; i++) {
                mismatches = (mismatches << 8) | TABLE[TEXT[i] & 0xFF];
            }
            return mismatches;
        }
    },

    /** Unlike Shift-Or it fills the core, so the ratio of the two changes with the CPU and with what shares the core. */
    SHIFT_ADD(ShiftAddKernel.SHORT_SPEED) {
        @Override
        long run(long before, int length) {
            long sum1 = before;
            long sum2 = 0;
            long sum3 = 0;
            long sum4 = 0;
            for (int i = 0; i < length; i++) {
                int row = (TEXT[i] & 0xFF) << 3;
                if (sum4 + TABLE[row + 4] != 0) {
                    return i;
                }
                sum4 = sum3 + TABLE[row + 3];
                sum3 = sum2 + TABLE[row + 2];
                sum2 = sum1 + TABLE[row + 1];
                sum1 = TABLE[row];
            }
            return 0;
        }
    };

    private static final byte[] TEXT = SampleText.random(2 * 1024);
    private static final long[] TABLE = new long[256 * 8];

    // Four times as many as a vector loop gets, so that C2 takes this loop first.
    private static final int CALLS_A_ROUND = 1024;

    // Keeps the loop's result in use.
    private static volatile long state;

    private final double speed;

    Yardstick(double speed) {
        this.speed = speed;
    }

    abstract long run(long before, int length);

    /** Called beside a loop's drills, so that it is compiled by the time that they are timed. */
    void exercise() {
        for (int i = 0; i < CALLS_A_ROUND; i++) {
            state = run(state, i % 32);
        }
    }

    /** How long a kernel of speed 1 takes for a byte. */
    double nanosPerByte() {
        long began = System.nanoTime();
        state = run(state, TEXT.length);
        // A clock can be too coarse to see one pass.
        return speed * Math.max(1.0, (double) (System.nanoTime() - began)) / TEXT.length;
    }
}
