package dev.bitsift.internal.warmup;

import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ShiftAddKernel;
import java.util.Arrays;

/**
 * Measures the unit of a {@link Kernel}'s speed on this machine, by the loop of {@link ShiftAddKernel}. That fills the core,
 * as the other scalar kernels do, so it slows with them on a narrower CPU or a shared core. A chain of dependent steps
 * would not. This is a copy, because the JIT may be recompiling the real loop, for some search's sake, at the moment of timing.
 */
final class Yardstick {
    private static final long TOP_BITS = 0x8080808080808080L;

    // Four times as many as a vector loop gets, so that C2 takes this loop first.
    private static final int CALLS_A_ROUND = 1024;

    // Not constants, which would spare the loop the bounds checks that a kernel has.
    private final byte[] text = SampleText.random(1024);
    private final long[] distances = new long[256 * 8];

    Yardstick() {
        // Five of these set each top bit, so the loop never stops.
        Arrays.fill(distances, TOP_BITS >>> 2);
    }

    /** Called beside a loop's drills, so that it is compiled by the time that they are timed. */
    void exercise() {
        for (int i = 0; i < CALLS_A_ROUND; i++) {
            shiftAdd(i % 32);
        }
    }

    /** How long a kernel of speed 1 takes for a byte. */
    double nanosPerByte() {
        long began = System.nanoTime();
        int bytes = shiftAdd(text.length);
        // A clock can be too coarse to see one pass.
        return ShiftAddKernel.SHORT_SPEED * Math.max(1.0, (double) (System.nanoTime() - began)) / bytes;
    }

    private int shiftAdd(int length) {
        long[] table = distances;
        long sum1 = 0;
        long sum2 = 0;
        long sum3 = 0;
        long sum4 = 0;
        for (int at = 0; at < length; at++) {
            int row = (text[at] & 0xFF) << 3;
            long sum = sum4 + table[row + 4];
            sum4 = sum3 + table[row + 3];
            sum3 = sum2 + table[row + 2];
            sum2 = sum1 + table[row + 1];
            sum1 = table[row];
            if ((~sum & TOP_BITS) != 0 && at >= 4) {
                return at;
            }
        }
        return length;
    }
}
