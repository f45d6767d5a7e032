package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;

/**
 * Counts the bit errors in one {@link Window} of the pattern at every start. It has a fifth of
 * {@link ShiftAddKernel}'s speed but no table, which suits a set of hundreds.
 *
 * <p>Preparation and memory: constant. Search: one population count per text bit.
 */
public final class PopcountKernel implements Kernel {
    /** As {@link Kernel} defines it. */
    public static final double SPEED = 0.1;

    private final long ones;
    private final long fixed;
    private final int offset;
    private final int maxErrors;

    public PopcountKernel(Needle needle, int offset, int maxErrors) {
        this.offset = offset;
        this.maxErrors = maxErrors;
        ones = needle.ones(8 * offset);
        fixed = needle.fixed(8 * offset) & (-1L << (64 - Window.BITS));
    }

    @Override
    public int find(Bits text, int from, int to) {
        for (int at = from; at < to; at++) {
            long word = Bits.reorder(text.paddedBytes((long) at + offset), text.lsbFirst());
            int anyNegative = excess(word)
                    | excess(word << 1)
                    | excess(word << 2)
                    | excess(word << 3)
                    | excess(word << 4)
                    | excess(word << 5)
                    | excess(word << 6)
                    | excess(word << 7);
            if (anyNegative < 0) {
                return at;
            }
        }
        return to;
    }

    /** Negative if the errors are within the limit. */
    private int excess(long word) {
        return Long.bitCount((word ^ ones) & fixed) + ~maxErrors;
    }
}
