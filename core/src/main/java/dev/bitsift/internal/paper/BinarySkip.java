package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Binary-Skip-Search: probes one block in every {@code m / k - 1}, up to a cap, and checks the shifts in that block's
 * bucket. Needs {@code m >= 2k} and no wildcard.
 *
 * <p>Preparation and memory: O(m k). Search: O(n m / k) at worst, and about n / (m - k) probes on random text.
 */
public final class BinarySkip extends PaperMatcher {
    // Bounds the buckets at 2 MiB; unbounded they would take 256 MiB for the longest pattern.
    private static final int MAX_FACTORS = 8192;

    final int stride;

    /** The position of factor 0. Factor u lies u bits before it, so that the starts in a bucket ascend. */
    final int rightmost;

    final Buckets buckets;

    public BinarySkip(Needle needle, Blocks t) {
        super(needle, t, /* rightToLeft= */ false, new Loop());
        stride = Math.min(p.m / p.k - 1, MAX_FACTORS / p.k);
        rightmost = p.m - p.k - 1;
        // Exactly stride * k factors, so that each start belongs to one probe.
        long[] factors = new long[stride * p.k];
        for (int u = 0; u < factors.length; u++) {
            factors[u] = p.factor(rightmost - u);
        }
        buckets = new Buckets(factors, p.k);
    }

    static final class Loop implements Search {
        private static final @Nullable Blocks T = Copies.constants(MethodHandles.lookup(), Blocks.class);

        @Override
        public long seek(PaperMatcher tables, Bits text, long from, long last, int handOver) {
            Blocks t = T != null ? T : tables.t;
            BinarySkip skip = (BinarySkip) tables;
            int k = t.k();
            long lastProbe = (last + skip.rightmost) / k;
            for (long j = (from + skip.rightmost) / k; j <= lastProbe; j += skip.stride) {
                long block = t.block(text, j);
                // A loop of its own, which holds no call, so that C2 keeps its few values in registers.
                while (skip.buckets.isSurelyEmpty(block, k)) {
                    j += skip.stride;
                    if (j > lastProbe) {
                        return NONE;
                    }
                    block = t.block(text, j);
                }
                long first = j * k - skip.rightmost;
                long s = handOver > 0
                        ? firstCandidate(skip, block, first, from, last)
                        : check(skip, text, block, first, from, last);
                if (s != NONE) {
                    return s;
                }
            }
            return NONE;
        }

        /** Where lanes should take over, or {@link #NONE} if the bucket is empty. */
        private static long firstCandidate(BinarySkip skip, long block, long first, long from, long last) {
            int bucket = skip.buckets.find(block, T != null ? T.k() : skip.p.k);
            return bucket == Buckets.EMPTY
                    ? NONE
                    : Math.max(from, Math.min(last, first + skip.buckets.entries[skip.buckets.starts[bucket]]));
        }

        /** The first match in {@code [from, last]} among the block's candidates. That of factor u starts at {@code first + u}. */
        private static long check(BinarySkip skip, Bits text, long block, long first, long from, long last) {
            Blocks t = T != null ? T : skip.t;
            int[] starts = skip.buckets.starts;
            int bucket = skip.buckets.find(block, t.k());
            for (int entry = starts[bucket], end = starts[bucket + 1]; entry < end; entry++) {
                long s = first + skip.buckets.entries[entry];
                if (s >= from && s <= last && t.occursAt(skip.rows, text, s)) {
                    return s;
                }
            }
            return NONE;
        }
    }
}
