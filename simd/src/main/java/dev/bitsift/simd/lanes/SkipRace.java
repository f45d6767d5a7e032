package dev.bitsift.simd.lanes;

import static dev.bitsift.internal.match.Matcher.NONE;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.jit.Copies;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.paper.BinarySkip;
import dev.bitsift.internal.paper.Blocks;
import dev.bitsift.internal.paper.PaperMatcher;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Probes as {@link BinarySkip} does, until the buckets are too full to keep up with the lanes. */
final class SkipRace extends Race {
    private static final @Nullable Blocks T = Copies.constants(MethodHandles.lookup(), Blocks.class);
    private static final BinarySkip.Search SEARCH = BinarySkip.Search.with(T);

    @Override
    public long seek(PaperMatcher tables, Bits text, long from, long upTo) {
        Blocks t = T != null ? T : tables.t;
        BinarySkip skip = (BinarySkip) tables;
        int k = t.k();
        int firstProbe = skip.probeFor(from, k);
        int probes = (skip.probeFor(upTo, k) - firstProbe) / skip.shift + 1;
        long lanes = NOT_STARTED;
        for (int probe = 0; probe < probes; probe++) {
            long block = t.block(text, firstProbe + probe * skip.shift);
            // An empty bucket costs too little to count. This loop has no call in it, so that C2 unrolls it.
            while (skip.buckets.isSurelyEmpty(block, k)) {
                if (++probe >= probes) {
                    return NONE;
                }
                block = t.block(text, firstProbe + probe * skip.shift);
            }
            int j = firstProbe + probe * skip.shift;
            int bucket = skip.buckets.find(block, k);
            long undecided = (long) j * k - skip.rightmost;
            int shifts = Costs.SHIFTS_PER_BUCKET + skip.buckets.size(bucket) / Costs.CANDIDATES_PER_SHIFT;
            lanes = advanced(lanes, undecided, shifts);
            if (lanes > undecided) {
                return Math.max(undecided, from);
            }
            long s = SEARCH.check(skip, text, j, bucket, from, upTo);
            if (s != NONE) {
                return s;
            }
        }
        return NONE;
    }
}
