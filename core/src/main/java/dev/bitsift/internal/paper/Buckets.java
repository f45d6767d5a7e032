package dev.bitsift.internal.paper;

import java.util.Arrays;

/**
 * Holds Binary-Skip-Search's {@code S[B]}, the list of the positions at which block B occurs in the pattern. Each byte
 * of B selects the set of buckets that have that byte, and B's bucket is the intersection of those sets, as at the end
 * of section 4.2 of the paper. That way no table grows with 2^k.
 *
 * <p>The methods take k from the search loop, where it is a constant.
 */
public final class Buckets {
    /** The bucket of every block that is not a factor. */
    private static final int EMPTY = 0;

    private static final int SLOT_BITS = 16;
    private static final int GROUP_BITS = 10;
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    /** A bit set of the {@linkplain #slot slots} that hold a factor. */
    private final long[] inUse = new long[1 << (SLOT_BITS - 6)];

    /**
     * The number of buckets before each {@link #group}. Buckets are numbered group by group, so that a lookup reads
     * only a few words of the sets.
     */
    private final int[] before = new int[(1 << GROUP_BITS) + 1];

    private final int words;
    private final long[] sets;

    /** The index of each bucket's first entry. Its entries end where those of the next bucket start. */
    private final int[] starts;

    /** The position of each entry. Positions descend within a bucket, so that matches are found from left to right. */
    private final int[] positions;

    /** Takes the factors at consecutive positions, from {@code leftmost} on. */
    Buckets(long[] factors, int leftmost, int k) {
        long[] blocks = distinct(factors);
        words = (blocks.length + 63) / 64;
        sets = new long[k / 8 * 256 * words];
        for (long block : blocks) {
            inUse[slot(block, k) >>> 6] |= 1L << slot(block, k);
            before[group(block, k)]++;
        }
        accumulate(before);
        for (long block : blocks) {
            int b = --before[group(block, k)];
            for (int q = 0; q < k / 8; q++) {
                sets[set(q, block) + b / 64] |= 1L << b;
            }
        }
        starts = new int[blocks.length + 2];
        for (long factor : factors) {
            starts[find(factor, k)]++;
        }
        accumulate(starts);
        positions = new int[factors.length];
        for (int u = 0; u < factors.length; u++) {
            positions[--starts[find(factors[u], k)]] = leftmost + u;
        }
    }

    private static long[] distinct(long[] factors) {
        long[] sorted = factors.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (long factor : sorted) {
            if (count == 0 || factor != sorted[count - 1]) {
                sorted[count++] = factor;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    /** Returns the block's group, which is a range of slots. */
    private static int group(long block, int k) {
        return slot(block, k) >>> (k <= GROUP_BITS ? 0 : SLOT_BITS - GROUP_BITS);
    }

    /** Returns the block's slot, which is the block itself, or its hash if the block is too long. */
    private static int slot(long block, int k) {
        return (int) (k <= SLOT_BITS ? block : (block * MULTIPLIER) >>> (64 - SLOT_BITS));
    }

    private int set(int q, long block) {
        return (256 * q + ((int) (block >>> (8 * q)) & 255)) * words;
    }

    /**
     * Returns true only if the block's bucket is empty. This test is cheaper than {@link #find}, and is exact up to k =
     * 16.
     */
    public boolean isSurelyEmpty(long block, int k) {
        int slot = slot(block, k);
        return (inUse[(slot >>> 6) & (inUse.length - 1)] & (1L << slot)) == 0;
    }

    /** Returns the bucket's first entry. */
    int first(int bucket) {
        return starts[bucket];
    }

    /** Returns the entry after the bucket's last. */
    int end(int bucket) {
        return starts[bucket + 1];
    }

    int position(int entry) {
        return positions[entry];
    }

    public int size(int bucket) {
        return end(bucket) - first(bucket);
    }

    /** Returns the bucket that is in the sets of all the block's bytes, or {@link #EMPTY} if there is none. */
    public int find(long block, int k) {
        int group = group(block, k);
        for (int b = before[group]; b < before[group + 1]; b = (b | 63) + 1) {
            long common = -1L;
            for (int q = 0; q < k / 8; q++) {
                common &= sets[set(q, block) + (b >>> 6)];
            }
            if (common != 0) {
                return 1 + (b & -64) + Long.numberOfTrailingZeros(common);
            }
        }
        return EMPTY;
    }
}
