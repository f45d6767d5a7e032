package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;

/**
 * Counts the bit errors in eight bytes of the pattern at every start.
 *
 * <p>Preparation and memory: constant. Search: one population count per text bit.
 */
public final class PopcountKernel implements WordKernel {
    private final long[] patt = new long[8];
    private final long[] mask = new long[8];
    private final int offset;
    private final int maxErrors;
    private final boolean exact;

    public PopcountKernel(Needle needle, int offset, int maxErrors, boolean lsbFirst) {
        this.offset = offset;
        this.maxErrors = maxErrors;
        this.exact = new Window(needle, offset, lsbFirst).coversPattern();
        for (int shift = 0; shift < 8; shift++) {
            patt[shift] = Bits.reorder(needle.ones(8 * offset - shift), lsbFirst);
            mask[shift] = Bits.reorder(needle.fixed(8 * offset - shift), lsbFirst);
        }
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    @Override
    public int find(Bits text, int from, int to) {
        for (int at = from; at < to; at++) {
            long bytes = text.paddedBytes((long) at + offset);
            int anyNegative = 0;
            for (int shift = 0; shift < 8; shift++) {
                anyNegative |= excess(bytes, shift);
            }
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
            long bytes = text.paddedBytes((long) at + offset + i);
            for (int shift = 7; shift >= 0; shift--) {
                starts = (starts << 1) | (excess(bytes, shift) >>> 31);
            }
        }
        return starts;
    }

    /** Negative if the errors are within the limit. */
    private int excess(long bytes, int shift) {
        return Long.bitCount((bytes ^ patt[shift]) & mask[shift]) - maxErrors - 1;
    }
}
