package dev.bitsift.internal.code;

import dev.bitsift.Orientation;

/** Decodes soft values that are signed bytes, eight at a time. Since -128 has no negative, 127 stands in for it. */
final class Int8Decoder extends SoftDecoder {
    private static final long SIGNS = 0x8080808080808080L;
    private static final long ONES = 0x0101010101010101L;
    /** These are the first bytes of a word's four pairs. */
    private static final long FIRSTS = 0x00FF00FF00FF00FFL;

    @Override
    public int valueBytes() {
        return 1;
    }

    @Override
    void turnUpright(byte[] values, int size, Orientation orientation) {
        long negated = Symbols.negated(orientation, FIRSTS);
        for (int i = 0; i < size; i += Long.BYTES) {
            store(values, i, negate(load(values, i), negated));
        }
        if (Symbols.swaps(orientation)) {
            for (int i = 0; i < size; i += Long.BYTES) {
                long pairs = load(values, i);
                store(values, i, ((pairs & FIRSTS) << 8) | ((pairs >>> 8) & FIRSTS));
            }
        }
    }

    /** Negates the bytes that are all ones in the mask. It complements them and adds 1, unless that would pass 127. */
    private static long negate(long bytes, long mask) {
        long complement = bytes ^ mask;
        long low = (complement & ~SIGNS) + (mask & ONES);
        long overflows = low & ~complement & SIGNS;
        return (low ^ (complement & SIGNS)) - (overflows >>> 7);
    }

    @Override
    void halveDifferences(byte[] values, int size, boolean inverted) {
        // Complementing both values of a pair negates their difference.
        long bias = inverted ? ~SIGNS : SIGNS;
        for (int i = 0; i < size; i += Long.BYTES) {
            long low = halfDifferences(load(values, 2 * i) ^ bias);
            long high = halfDifferences(load(values, 2 * i + Long.BYTES) ^ bias);
            store(values, i, (low | (high << 32)) ^ SIGNS);
        }
    }

    /** Takes four pairs, and returns their half differences in the low four bytes. All values have 128 added. */
    private static long halfDifferences(long pairs) {
        // Each 16 bits hold a difference plus 256. A negative one gets 1 more, so that halving rounds toward zero.
        long differences = ((pairs & FIRSTS) | (ONES & ~FIRSTS)) - ((pairs >>> 8) & FIRSTS);
        long halves = ((differences + ((~differences >>> 8) & ONES & FIRSTS)) >>> 1) & FIRSTS;
        long twos = (halves | (halves >>> 8)) & 0x0000FFFF0000FFFFL;
        return (twos | (twos >>> 16)) & 0xFFFFFFFFL;
    }

    @Override
    void compareLevels(byte[] values, int size, boolean changeIsOne) {
        long flip = changeIsOne ? -1 : 0;
        for (int i = 0; i < size; i += Long.BYTES) {
            long before = load(values, i);
            long after = load(values, i + 1);
            long weaker = min(negate(before, whereNegative(before)), negate(after, whereNegative(after)));
            store(values, i, negate(weaker, whereNegative(before ^ after ^ flip)));
        }
    }

    /** Returns the smaller of each two bytes, which must not be negative. */
    private static long min(long a, long b) {
        return a ^ ((a ^ b) & whereNegative((a | SIGNS) - b));
    }

    /** Returns a mask that is all ones in the bytes that are negative. */
    private static long whereNegative(long bytes) {
        long signs = bytes & SIGNS;
        return (signs << 1) - (signs >>> 7);
    }
}
