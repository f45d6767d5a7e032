package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;

/**
 * Counts the bit errors in one {@link Window} of the pattern at every start. It has a fifth of
 * {@link ShiftAddKernel}'s speed but no table, which suits a set of hundreds.
 *
 * <p>Preparation and memory: constant. Search: one population count per text bit.
 */
public final class PopcountKernel implements WordKernel {
    private final long ones;
    private final long fixed;
    private final int offset;
    private final int maxErrors;
    private final boolean bothPolarities;

    /** Creates a kernel that lets the pattern's complement pass too if {@code bothPolarities} is set. */
    public PopcountKernel(Needle needle, int offset, int maxErrors, boolean bothPolarities) {
        this.offset = offset;
        this.maxErrors = maxErrors;
        this.bothPolarities = bothPolarities;
        ones = needle.ones(8 * offset);
        fixed = needle.fixed(8 * offset) & (-1L << (64 - Window.BITS));
    }

    @Override
    public double speed() {
        return bothPolarities ? Costs.POPCOUNT_SPEED / 2 : Costs.POPCOUNT_SPEED;
    }

    @Override
    public int find(Bits text, int from, int to) {
        for (int at = from; at < to; at++) {
            long word = word(text, at);
            if (passesAtAnyShift(word) || (bothPolarities && passesAtAnyShift(~word))) {
                return at;
            }
        }
        return to;
    }

    @Override
    public long starts(Bits text, int at) {
        long starts = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            long word = word(text, (long) at + i);
            starts |= (passing(word) | (bothPolarities ? passing(~word) : 0)) << (8 * i);
        }
        return starts;
    }

    private long word(Bits text, long at) {
        return Bits.reorder(text.paddedBytes(at + offset), text.lsbFirst());
    }

    /** Returns a mask in which bit {@code s} is set if the window passes at shift {@code s}. */
    private long passing(long word) {
        long shifts = 0;
        for (int shift = 0; shift < 8; shift++) {
            shifts |= (long) (excess(word << shift) >>> 31) << shift;
        }
        return shifts;
    }

    private boolean passesAtAnyShift(long word) {
        int anyNegative = excess(word)
                | excess(word << 1)
                | excess(word << 2)
                | excess(word << 3)
                | excess(word << 4)
                | excess(word << 5)
                | excess(word << 6)
                | excess(word << 7);
        return anyNegative < 0;
    }

    /** Returns a negative number if the errors are within the limit. */
    private int excess(long word) {
        return Long.bitCount((word ^ ones) & fixed) + ~maxErrors;
    }
}
