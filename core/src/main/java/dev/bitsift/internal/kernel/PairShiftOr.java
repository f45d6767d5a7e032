package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Shift-Or for a set, after Hyperscan's FDR. A single byte would fit some member at every shift, so each lookup takes a
 * pair of bytes. Four <em>columns</em>, pairs that lie one byte apart, cover the first 33 bits of the members.
 *
 * <p>Take the members {@code 1ACFFC1D} and {@code 034776C7}, and the text {@code 03 59 FF 83 A0}. The columns of its
 * first byte are {@code 03 59}, {@code 59 FF}, {@code FF 83} and {@code 83 A0}. All four fit the first member at shift
 * 3, and together they rule out every other shift. So bit 3 is the only candidate in that byte.
 *
 * <p>Memory: 8 to 128 KiB, more for many or short members. Search: one lookup per byte, however many members there are.
 */
public final class PairShiftOr implements Kernel {
    private static final int COLUMNS = 4;
    private static final int MIN_KEY_BITS = 11;
    private static final int MAX_KEY_BITS = 15;

    /**
     * The size of the table. A smaller table stays in the cache, but gives more false positives.
     *
     * @param falsePositiveTime the nanoseconds that false positives cost for each byte of text
     */
    public record Layout(Pairs pairs, int keyBits, double falsePositiveTime) {
        /** Returns the fastest layout. */
        public static Layout of(Pairs pairs) {
            Layout best = of(pairs, MAX_KEY_BITS);
            for (int keyBits = MAX_KEY_BITS - 1; keyBits >= MIN_KEY_BITS && best.keyBits == keyBits + 1; keyBits--) {
                Layout smaller = of(pairs, keyBits);
                best = smaller.speed() > best.speed() ? smaller : best;
            }
            return best;
        }

        private static Layout of(Pairs pairs, int keyBits) {
            double nonePasses = 1;
            for (int shift = 0; shift < 8; shift++) {
                double passes = 1;
                for (int q = 0; q < COLUMNS; q++) {
                    passes *= pairs.passRate(8 * q - shift, keyBits);
                }
                nonePasses *= 1 - passes;
            }
            return new Layout(pairs, keyBits, Costs.PROBE_FALSE_POSITIVE * (1 - nonePasses));
        }

        /** Returns the speed, on the scale of {@link Costs}. */
        public double speed() {
            return 1
                    / (Costs.PAIR_LOOKUP
                            + Costs.PAIR_LOOKUP_PER_KIB * (Integer.BYTES << keyBits) / 1024
                            + falsePositiveTime);
        }
    }

    /**
     * This table is indexed by a pair's key. Byte {@code 3 - q} of an entry has bit {@code s} set if no member that
     * starts at shift {@code s} has this pair in column {@code q}.
     */
    private final int[] mismatches;

    public PairShiftOr(Layout layout) {
        mismatches = new int[1 << layout.keyBits];
        Arrays.fill(mismatches, -1);
        // Past the end of a short member every pair fits, and one sweep clears all such cells.
        int useful = 0;
        for (int q = 0; q < COLUMNS; q++) {
            for (int shift = 0; shift < 8; shift++) {
                int cell = 1 << (8 * (COLUMNS - 1 - q) + shift);
                BitSet keys = layout.pairs.keys(8 * q - shift, layout.keyBits);
                if (keys.cardinality() < mismatches.length) {
                    useful |= cell;
                    for (int key = keys.nextSetBit(0); key >= 0; key = keys.nextSetBit(key + 1)) {
                        mismatches[key] &= ~cell;
                    }
                }
            }
        }
        for (int key = 0; key < mismatches.length; key++) {
            mismatches[key] &= useful;
        }
    }

    public static PairShiftOr of(List<Needle> needles, boolean lsbFirst) {
        return new PairShiftOr(Layout.of(new Pairs(needles, lsbFirst)));
    }

    @Override
    public int find(Bits text, int from, int to) {
        // An iteration of the inner loops reads up to byte at + 14.
        int end = Math.min(to, text.endByte() - 14);
        long at = from;
        if (end - from > Long.BYTES) {
            byte[] array = text.array();
            long open = opening(mismatches, text.paddedBytes(from));
            at = array != null ? skip(array, from, end, open) : skipInBuffer(text, from, end, open);
            if (at < end) {
                return (int) at;
            }
            at = end;
        }
        for (; at < to; at += 8) {
            long starts = starts(text, at);
            if (starts != 0) {
                return firstCandidate(at, starts, to);
            }
        }
        return to;
    }

    /** Returns the first byte before {@code end} in which a start passes, or {@code end}. */
    private int skip(byte[] text, int from, int end, long openAtFirst) {
        int[] table = mismatches;
        long open = openAtFirst;
        for (int at = from; at < end; at += 8) {
            long second = fourPairs(table, text, at + 7);
            long starts = ~(open | fourPairs(table, text, at + 3) | (second << 32));
            if (starts != 0) {
                return firstCandidate(at, starts, end);
            }
            open = second >>> 32;
        }
        return end;
    }

    /**
     * Does the same as {@link #skip} for a buffer. A loop that served arrays too would run at half the speed once it
     * had met both.
     */
    private int skipInBuffer(Bits text, int from, int end, long openAtFirst) {
        int[] table = mismatches;
        long open = openAtFirst;
        for (int at = from; at < end; at += 8) {
            long second = fourPairs(table, text.bufferBytes(at + 7));
            long starts = ~(open | fourPairs(table, text.bufferBytes(at + 3)) | (second << 32));
            if (starts != 0) {
                return firstCandidate(at, starts, end);
            }
            open = second >>> 32;
        }
        return end;
    }

    static int firstCandidate(long at, long starts, int to) {
        return (int) Math.min(to, at + (Long.numberOfTrailingZeros(starts) >>> 3));
    }

    /** Returns a mask in which bit {@code i} is set if a member may start at bit {@code 8 at + i}. */
    long starts(Bits text, long at) {
        int[] table = mismatches;
        long bytes = text.paddedBytes(at);
        long second = fourPairs(table, text.paddedBytes(at + 7));
        return ~(opening(table, bytes) | fourPairs(table, bytes >>> 24) | (second << 32));
    }

    /** Returns what the first three pairs of these bytes rule out for the starts in them. */
    private static long opening(int[] table, long bytes) {
        return fourPairs(table, bytes << 8) >>> 32;
    }

    /** Returns what the first four pairs of these bytes rule out for the starts from three bytes before them. */
    private static long fourPairs(int[] table, long bytes) {
        return entry(table, (int) bytes)
                | (entry(table, (int) (bytes >>> 8)) << 8)
                | (entry(table, (int) (bytes >>> 16)) << 16)
                | (entry(table, (int) (bytes >>> 24)) << 24);
    }

    /**
     * Returns the same for the four pairs from byte {@code at} of an array. Loading each pair takes fewer instructions
     * than shifting it down.
     */
    private static long fourPairs(int[] table, byte[] array, int at) {
        return entry(table, Pairs.load(array, at))
                | (entry(table, Pairs.load(array, at + 1)) << 8)
                | (entry(table, Pairs.load(array, at + 2)) << 16)
                | (entry(table, Pairs.load(array, at + 3)) << 24);
    }

    private static long entry(int[] table, int pair) {
        // Masking by the length spares a bounds check.
        return Integer.toUnsignedLong(table[pair & (table.length - 1)]);
    }
}
