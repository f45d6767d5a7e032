package dev.bitsift.simd.lanes;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.paper.Blocks;
import dev.bitsift.internal.paper.SkipSearch;
import dev.bitsift.simd.jvm.Vectors;

/** Binary-Skip-Search that finds a probe's bucket by comparing it with a vector of the pattern's factors at a time. */
final class LaneSkip extends SkipSearch {
    private final LaneRows rows;
    private final byte[] factorLanes;

    LaneSkip(Needle needle, int k, boolean lsbFirst) {
        super(needle, new Blocks(k));
        rows = new LaneRows(p, lsbFirst);
        factorLanes = LaneRows.bytes(factors, k, factors.length * k / 8 + Vectors.BYTES);
    }

    @Override
    protected int nextInBucket(Bits text, long block, int first) {
        int u = rows.lanes(text).indexOf(factorLanes, first, factors.length, LaneRows.signed(block, p.k));
        return u < factors.length ? u : -1;
    }

    @Override
    protected boolean occursAt(Bits text, long s) {
        return rows.fit(text, s) ? rows.occursAt(text, s, false) : p.occursAt(t, text, s);
    }
}
