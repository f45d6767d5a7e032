package dev.bitsift.internal.warmup;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import java.util.concurrent.locks.LockSupport;

/** Measures the unit of a {@link Kernel}'s speed on this machine. */
final class Yardstick {
    private static final int BYTES = 2 * 1024;
    private static final int ROUNDS = 24;
    private static final int CALLS_A_ROUND = 512;
    private static final long PAUSE_NANOS = 200_000;
    private static final Bits TEXT = Bits.of(SampleText.random(BYTES + 64), 0, BYTES + 64, false);
    private static final Kernel SHIFT_OR = new ShiftOrKernel(new Window(SampleText.needle(48, 1), 0, false));

    private Yardstick() {}

    /** Gets Shift-Or into C2's queue. Once a vector loop is being drilled, it would wait there behind that loop's parts. */
    static void exercise() {
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < CALLS_A_ROUND; i++) {
                SHIFT_OR.find(TEXT, 0, 64 + i % 64);
            }
            // In the profile too, or the first timing would meet a branch that C2 has left out.
            nanosPerByte();
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    static double nanosPerByte() {
        long began = System.nanoTime();
        int read = SHIFT_OR.find(TEXT, 0, BYTES);
        // A clock can be too coarse to see one pass.
        return Math.max(1.0, (double) (System.nanoTime() - began)) / read;
    }
}
