package dev.bitsift.internal.paper;

/**
 * Binary-Skip-Search's {@code S[B]}, as the intersection of one table for each byte of B, so that none grows with 2^k.
 * A bucket is a bit set over the indexed factors, numbered from the rightmost so that their starts ascend.
 */
final class Buckets {
    private final int bytes;
    private final int words;
    private final long[] sets;

    Buckets(long[] factors, int k) {
        bytes = k / 8;
        words = (factors.length + 63) / 64;
        sets = new long[bytes * 256 * words];
        for (int u = 0; u < factors.length; u++) {
            for (int q = 0; q < bytes; q++) {
                sets[set(q, factors[u]) + u / 64] |= 1L << u;
            }
        }
    }

    private int set(int q, long block) {
        return (256 * q + ((int) (block >>> (8 * q)) & 255)) * words;
    }

    /** The first factor from {@code first} on that equals the block, or -1. */
    int next(long block, int first) {
        long wanted = -1L << first;
        for (int word = first >>> 6; word < words; word++) {
            for (int q = 0; q < bytes && wanted != 0; q++) {
                wanted &= sets[set(q, block) + word];
            }
            if (wanted != 0) {
                return 64 * word + Long.numberOfTrailingZeros(wanted);
            }
            wanted = -1L;
        }
        return -1;
    }
}
