package dev.bitsift.simd.lanes;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.paper.BinaryHash;
import dev.bitsift.internal.paper.Blocks;

/**
 * Binary-Hash-Matching that extracts the last blocks of the next windows in lanes, and shifts past those that differ
 * from the pattern's if that is further than Hs allows. Hs stays a scalar lookup: each shift depends on the one before.
 */
final class LaneHash extends BinaryHash {
    private final LaneRows rows;
    private final long finalBlock;

    LaneHash(Needle needle, int k, int hashBits, boolean lsbFirst) {
        super(needle, new Blocks(k), hashBits);
        rows = new LaneRows(p, lsbFirst);
        finalBlock = LaneRows.signed(p.factor(p.m - k), k);
    }

    @Override
    protected int advance(Bits text, long before, long block, int sl) {
        int differing = rows.lanes(text).extract(before, LaneRows.signed(block, p.k), sl, finalBlock);
        return Math.max(Math.min(differing, p.k - sl), super.advance(text, before, block, sl));
    }

    @Override
    protected boolean occursAt(Bits text, long s) {
        return rows.fit(text, s) ? rows.occursAt(text, s, true) : super.occursAt(text, s);
    }
}
