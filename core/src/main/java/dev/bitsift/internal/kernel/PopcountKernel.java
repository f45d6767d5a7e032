package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;

/**
 * Counts the bit errors in one {@link Window} of the pattern at every start.
 *
 * <p>Preparation and memory: constant. Search: one population count per text bit.
 */
public final class PopcountKernel implements WordKernel {
    private final long ones;
    private final long fixed;
    private final int offset;
    private final int maxErrors;
    private final boolean exact;

    public PopcountKernel(Needle needle, int offset, int maxErrors) {
        this.offset = offset;
        this.maxErrors = maxErrors;
        ones = needle.ones(8 * offset);
        fixed = needle.fixed(8 * offset) & (-1L << (64 - Window.BITS));
        exact = Long.bitCount(fixed) == needle.fixedCount();
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    @Override
    public int find(Bits text, int from, int to) {
        for (int at = from; at < to; at++) {
            long word = word(text, at);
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

    @Override
    public long starts(Bits text, int at) {
        long starts = 0;
        for (int i = 7; i >= 0; i--) {
            long word = word(text, (long) at + i);
            for (int shift = 7; shift >= 0; shift--) {
                starts = (starts << 1) | (excess(word << shift) >>> 31);
            }
        }
        return starts;
    }

    private long word(Bits text, long at) {
        return Bits.reorder(text.paddedBytes(at + offset), text.lsbFirst());
    }

    /** Negative if the errors are within the limit. */
    private int excess(long word) {
        return Long.bitCount((word ^ ones) & fixed) + ~maxErrors;
    }
}
