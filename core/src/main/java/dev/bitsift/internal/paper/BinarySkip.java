package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Implements Binary-Skip-Search, which probes one block in every {@code m / k - 1}, up to a maximum stride, and
 * verifies the candidates in that block's bucket. It needs {@code m >= 2k} and no wildcard.
 *
 * <p>Preparation takes O(m k) time and memory. A search takes O(n m / k) time at worst, and makes about n / (m - k)
 * probes on random text.
 */
public final class BinarySkip extends PaperMatcher {
    // This limits the buckets to 2 MiB. Without a limit they would take 256 MiB for the longest pattern.
    private static final int MAX_FACTORS = 8192;

    // The unit of these costs is the time of one shift of BinaryHash. Reaching a bucket costs two mispredicted
    // branches.
    private static final int BUCKET_COST = 4;
    private static final int CANDIDATES_IN_A_SHIFT = 3;

    final int stride;

    /** The position of factor 0. Factor u lies u bits before it, so that the starts in a bucket ascend. */
    final int rightmost;

    final Buckets buckets;

    public BinarySkip(Needle needle, Blocks t) {
        super(needle, t, /* rightToLeft= */ false, new Loop());
        stride = Math.min(p.m / p.k - 1, MAX_FACTORS / p.k);
        rightmost = p.m - p.k - 1;
        // There are exactly stride * k factors, so that each start belongs to one probe.
        long[] factors = new long[stride * p.k];
        for (int u = 0; u < factors.length; u++) {
            factors[u] = p.factor(rightmost - u);
        }
        buckets = new Buckets(factors, p.k);
    }

    static final class Loop implements Search {
        private static final @Nullable Blocks T = Copies.constants(MethodHandles.lookup(), Blocks.class);

        @Override
        public long seek(PaperMatcher tables, Bits text, long from, long last, int pace) {
            Blocks t = T != null ? T : tables.t;
            BinarySkip skip = (BinarySkip) tables;
            int k = t.k();
            int stride = skip.stride;
            int firstProbe = (int) ((from + skip.rightmost) / k);
            int probes = ((int) ((last + skip.rightmost) / k) - firstProbe) / stride + 1;
            long lanes = Long.MIN_VALUE;
            for (int n = 0; n < probes; n++) {
                long block = t.block(text, firstProbe + n * stride);
                // This is a separate counted loop with no call in it, so that C2 unrolls it.
                while (skip.buckets.isSurelyEmpty(block, k)) {
                    if (++n >= probes) {
                        return NONE;
                    }
                    block = t.block(text, firstProbe + n * stride);
                }
                // Factor u of the block would start a match at first + u.
                long first = (long) (firstProbe + n * stride) * k - skip.rightmost;
                int bucket = skip.buckets.find(block, k);
                if (pace > 0) {
                    lanes = raced(lanes, first, pace, BUCKET_COST + skip.buckets.size(bucket) / CANDIDATES_IN_A_SHIFT);
                    if (lanes > first) {
                        return Math.max(first, from);
                    }
                }
                long s = check(skip, text, bucket, first, from, last);
                if (s != NONE) {
                    return s;
                }
            }
            return NONE;
        }

        /** Verifies the bucket's candidates, and returns the first match in {@code [from, last]} or {@link #NONE}. */
        private static long check(BinarySkip skip, Bits text, int bucket, long first, long from, long last) {
            Blocks t = T != null ? T : skip.t;
            int[] starts = skip.buckets.starts;
            for (int entry = starts[bucket], end = starts[bucket + 1]; entry < end; entry++) {
                long s = first + skip.buckets.entries[entry];
                while (s < from || s > last || t.differsAtOnce(skip.rows, text, s)) {
                    if (++entry == end) {
                        return NONE;
                    }
                    s = first + skip.buckets.entries[entry];
                }
                if (t.occursAt(skip.rows, text, s)) {
                    return s;
                }
            }
            return NONE;
        }
    }
}
