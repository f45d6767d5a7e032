package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;

/**
 * Eight bytes of a pattern at all eight shifts: the source of every lookup table.
 *
 * <p>A table entry is a {@code long} of mismatches. Its byte {@code 7 - q} is about window byte {@code q}, and has bit
 * {@code s} set if the value looked up rules out a match that starts at bit {@code s} of its first byte.
 */
public final class Window {
    public static final int BYTES = 8;

    /** A window sees this many pattern bits at every shift. */
    public static final int BITS = 8 * BYTES - 7;

    private final long[] ruledOutByZero = new long[8];
    private final long[] ruledOutByOne = new long[8];
    private final Needle needle;
    private final int offset;
    private final boolean lsbFirst;

    /** Creates the window that begins {@code offset} bytes after the byte in which the match starts. */
    public Window(Needle needle, int offset, boolean lsbFirst) {
        this.needle = needle;
        this.offset = offset;
        this.lsbFirst = lsbFirst;
        for (int i = 0; i < 8; i++) {
            // Text bit i of window byte q meets pattern bit 8 (offset + q) + i - s, so the eight shifts are eight
            // neighbouring pattern bits, and a word of the pattern is already an entry.
            int from = 8 * offset + i - 7;
            int bit = lsbFirst ? i : 7 - i;
            ruledOutByZero[bit] = needle.ones(from);
            ruledOutByOne[bit] = needle.ones(from) ^ needle.fixed(from);
        }
    }

    public int offset() {
        return offset;
    }

    public boolean lsbFirst() {
        return lsbFirst;
    }

    /** Returns how many of the eight bytes can rule anything out, which is taken to be at least one. */
    public int usedBytes() {
        long used = 0;
        for (int bit = 0; bit < 8; bit++) {
            used |= ruledOutByZero[bit] | ruledOutByOne[bit];
        }
        return Math.max(1, BYTES - Long.numberOfTrailingZeros(used) / 8);
    }

    /** Returns whether the window sees every fixed bit of the pattern at every shift. */
    public boolean coversPattern() {
        return fixedBits(needle, offset) == needle.fixedCount();
    }

    /** Returns how many of the pattern's fixed bits this window sees at every shift. */
    public int fixedBits() {
        return fixedBits(needle, offset);
    }

    /** Returns how many of the pattern's fixed bits the window at this offset sees at every shift. */
    public static int fixedBits(Needle needle, int offset) {
        return Long.bitCount(needle.fixed(8 * offset) >>> (Long.SIZE - BITS));
    }

    /** Returns whether the first {@code bits} pattern bits in the window are all fixed. */
    boolean beginsWithFixedBits(int bits) {
        return Long.numberOfLeadingZeros(~needle.fixed(8 * offset)) >= bits;
    }

    /** Returns the mismatches for each value of bits {@code [lowBit, lowBit + bits)} of a text byte. */
    public long[] table(int lowBit, int bits) {
        long[] table = new long[1 << bits];
        for (int bit = 0; bit < bits; bit++) {
            for (int value = 0; value < 1 << bit; value++) {
                table[value + (1 << bit)] = table[value] | ruledOutByOne[lowBit + bit];
                table[value] |= ruledOutByZero[lowBit + bit];
            }
        }
        return table;
    }

    /** Stores the shifts that each entry of a table leaves possible for window byte {@code q}. */
    public static void copySurvivors(long[] table, int q, byte[] into, int at) {
        for (int value = 0; value < table.length; value++) {
            into[at + value] = (byte) ~(table[value] >>> (56 - 8 * q));
        }
    }

    /**
     * Returns window bytes {@code q} and {@code q + 1}, with the first in the low bits, for a match that starts
     * {@code shift} bits into its first byte or the next. Returns -1 if any of their bits is not fixed.
     */
    public int pair(int q, int shift) {
        int from = 8 * (offset + q) - shift;
        return needle.fixed(from) >>> 48 == 0xFFFF ? (int) Bits.reorder(needle.ones(from), lsbFirst) & 0xFFFF : -1;
    }

    /**
     * Returns the bits of window byte {@code q} that must be 1, for a match that starts {@code shift} bits into its
     * first byte.
     */
    public int ones(int q, int shift) {
        return (int) Bits.reorder(needle.ones(8 * (offset + q) - shift), lsbFirst) & 0xFF;
    }

    /**
     * Returns the chance that the bits of window byte {@code q} that are set in {@code mask} leave each shift possible,
     * if the text has the pattern's share of ones.
     */
    public double[] passRates(int q, int mask) {
        double ones = needle.shareOfOnes();
        double[] rates = new double[8];
        for (int shift = 0; shift < 8; shift++) {
            int cell = 56 - 8 * q + shift;
            rates[shift] = 1;
            for (int left = mask; left != 0; left &= left - 1) {
                int bit = Integer.numberOfTrailingZeros(left);
                // This uses arithmetic, because branches would be mispredicted half of the time.
                rates[shift] *= 1
                        - (1 - ones) * ((ruledOutByZero[bit] >>> cell) & 1)
                        - ones * ((ruledOutByOne[bit] >>> cell) & 1);
            }
        }
        return rates;
    }
}
