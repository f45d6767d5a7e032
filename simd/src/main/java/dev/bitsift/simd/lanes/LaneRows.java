package dev.bitsift.simd.lanes;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.jit.Copies;
import dev.bitsift.internal.paper.Preprocess;
import dev.bitsift.simd.jvm.Loops;
import dev.bitsift.simd.jvm.Vectors;
import java.util.Arrays;

/** Patt and Mask as they would lie in memory, for comparing a whole row with the text in lanes. */
final class LaneRows {
    private final Loops<BlockLanes> lanes;
    private final Preprocess p;
    private final byte[][] patt;
    private final byte[][] mask;

    LaneRows(Preprocess p, boolean lsbFirst) {
        this.p = p;
        lanes = lanes(p.k);
        patt = new byte[p.k][];
        mask = new byte[p.k][];
        for (int i = 0; i < p.k; i++) {
            int length = (p.patt[i].length * p.k / 8 + Vectors.BYTES - 1) & -Vectors.BYTES;
            patt[i] = bytes(inMemory(p.patt[i], p.k, lsbFirst), p.k, length);
            mask[i] = bytes(inMemory(p.mask[i], p.k, lsbFirst), p.k, length);
        }
    }

    static Loops<BlockLanes> lanes(int k) {
        return Lanes.loops(k);
    }

    /** The values that lanes take on when these blocks are loaded from the text. */
    static long[] inMemory(long[] blocks, int k, boolean lsbFirst) {
        return Arrays.stream(blocks)
                .map(block -> signed(Bits.reorder(block << (64 - k), lsbFirst), k))
                .toArray();
    }

    /** The low k bits as a lane's value. */
    static long signed(long block, int k) {
        return (block << (64 - k)) >> (64 - k);
    }

    /** Lane values in an array that vectors load from, padded with zeros to {@code length} bytes. */
    static byte[] bytes(long[] values, int k, int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < values.length * k / 8; i++) {
            bytes[i] = (byte) (values[8 * i / k] >>> (8 * i % k));
        }
        return bytes;
    }

    BlockLanes lanes(Bits text) {
        return lanes.forText(text);
    }

    /** Whether the vectors for shift {@code s} lie within the text. */
    boolean fit(Bits text, long s) {
        long at = p.blockOf(s) * (p.k / 8);
        return text.storage() != Bits.Storage.BORROWED_BUFFER
                && at >= text.firstByte()
                && at + patt[p.shiftOf(s)].length <= text.endByte();
    }

    boolean occursAt(Bits text, long s, boolean rightToLeft) {
        int i = p.shiftOf(s);
        try {
            return lanes(text).equal(text.source(), (int) p.blockOf(s) * (p.k / 8), patt[i], mask[i], rightToLeft);
        } catch (Throwable e) {
            throw Copies.unchecked(e);
        }
    }
}
