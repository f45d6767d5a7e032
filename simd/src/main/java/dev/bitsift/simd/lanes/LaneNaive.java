package dev.bitsift.simd.lanes;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import dev.bitsift.internal.paper.BinaryNaive;
import dev.bitsift.internal.paper.Blocks;
import dev.bitsift.simd.jvm.Loops;
import dev.bitsift.simd.jvm.Vectors;

/** Binary-Naive with one text block to a lane: each shift is tried on a whole vector of blocks at once. */
final class LaneNaive extends BinaryNaive {
    private final Loops<BlockLanes> lanes;
    private final long[][] patt;
    private final long[][] mask;

    LaneNaive(Needle needle, int k, boolean lsbFirst) {
        super(needle, new Blocks(k));
        lanes = LaneRows.lanes(k);
        patt = new long[k][];
        mask = new long[k][];
        for (int i = 0; i < k; i++) {
            patt[i] = LaneRows.inMemory(p.patt[i], k, lsbFirst);
            mask[i] = LaneRows.inMemory(p.mask[i], k, lsbFirst);
        }
    }

    @Override
    public long seek(Bits text, long from, long last, long previous) {
        int blockBytes = p.k / 8;
        long aligned = p.blockOf(from + p.k - 1) * p.k;
        long inFirstBlock = super.seek(text, from, Math.min(last, aligned - 1), previous);
        if (inFirstBlock != NONE || aligned > last) {
            return inFirstBlock;
        }
        int at = (int) (aligned / 8);
        int loadable = (int) Math.max(0, Math.min(last / 8, text.endByte() - (long) p.last[p.k - 1] * blockBytes));
        while (loadable - at >= Vectors.BYTES && text.storage() != Bits.Storage.BORROWED_BUFFER) {
            int end = at + (Math.min(loadable - at, 1 << 15) & -Vectors.BYTES);
            at = firstBlock(text, at, end);
            if (at < end) {
                break;
            }
        }
        // This reads the match out of its block, or searches the blocks that do not fill a vector.
        return super.seek(text, 8L * at, last, previous);
    }

    private int firstBlock(Bits text, int from, int to) {
        try {
            return lanes.forText(text).naive(text.source(), from, to, patt, mask);
        } catch (Throwable e) {
            throw Copies.unchecked(e);
        }
    }
}
