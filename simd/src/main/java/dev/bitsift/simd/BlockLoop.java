package dev.bitsift.simd;

import static dev.bitsift.simd.Vectors.BYTES;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** The vector code of {@link BlockLanes}: byte, short, int or long lanes, as this copy's k says. */
final class BlockLoop implements BlockLanes {
    private static final Copies.Constants CONSTANTS = Copies.Constants.of(MethodHandles.lookup());
    private static final MethodHandle LOAD = CONSTANTS.loader();
    private static final int K = CONSTANTS.k();
    private static final int BLOCK_BYTES = K / 8;
    private static final VectorSpecies<Number> BLOCKS = species();
    private static final int LANES = BLOCKS.length();
    private static final Vector<Number> LANE_NUMBERS = BLOCKS.zero().addIndex(1);

    // The element type is one of four, and nothing here depends on which.
    @SuppressWarnings("unchecked")
    private static VectorSpecies<Number> species() {
        Class<?> lane = K == 8 ? byte.class : K == 16 ? short.class : K == 32 ? int.class : long.class;
        return (VectorSpecies<Number>) Vectors.SPECIES.withLanes(lane);
    }

    @Override
    public int naive(Object source, int from, int to, long[][] patt, long[][] mask) throws Throwable {
        for (int at = from; at < to; at += BYTES) {
            int first = LANES;
            for (int i = 0; i < K; i++) {
                long[] pattRow = patt[i];
                long[] maskRow = mask[i];
                Vector<Number> differing = BLOCKS.zero();
                for (int h = 0; ; ) {
                    Vector<Number> blocks =
                            ((ByteVector) LOAD.invokeExact(source, at + h * BLOCK_BYTES)).reinterpretShape(BLOCKS, 0);
                    differing = differing.lanewise(
                            OR,
                            blocks.lanewise(AND, BLOCKS.broadcast(maskRow[h]))
                                    .lanewise(XOR, BLOCKS.broadcast(pattRow[h])));
                    VectorMask<Number> equal = differing.compare(EQ, BLOCKS.zero());
                    if (!equal.anyTrue()) {
                        break;
                    }
                    if (++h == pattRow.length) {
                        first = Math.min(first, equal.firstTrue());
                        break;
                    }
                }
            }
            if (first < LANES) {
                return at + first * BLOCK_BYTES;
            }
        }
        return to;
    }

    @Override
    public boolean equal(Object source, int at, byte[] patt, byte[] mask, boolean rightToLeft) throws Throwable {
        for (int done = 0; done < patt.length; done += BYTES) {
            int h = rightToLeft ? patt.length - BYTES - done : done;
            Vector<Number> blocks = ((ByteVector) LOAD.invokeExact(source, at + h)).reinterpretShape(BLOCKS, 0);
            Vector<Number> masks =
                    ByteVector.fromArray(Vectors.SPECIES, mask, h).reinterpretShape(BLOCKS, 0);
            Vector<Number> wanted =
                    ByteVector.fromArray(Vectors.SPECIES, patt, h).reinterpretShape(BLOCKS, 0);
            if (blocks.lanewise(AND, masks).compare(NE, wanted).anyTrue()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int extract(long before, long block, int sl, long wanted) {
        Vector<Number> ends = LANE_NUMBERS.lanewise(ADD, BLOCKS.broadcast(sl));
        // For an end within the block, k - 1 - end is the end with its bits flipped.
        Vector<Number> low = BLOCKS.broadcast(block).lanewise(LSHR, ends.lanewise(XOR, BLOCKS.broadcast(K - 1)));
        Vector<Number> high = BLOCKS.broadcast((before << (65 - K)) >> (64 - K)).lanewise(LSHL, ends);
        return high.lanewise(OR, low).compare(EQ, BLOCKS.broadcast(wanted)).firstTrue();
    }

    @Override
    public int indexOf(byte[] blocks, int first, int count, long wanted) {
        for (int u = first; u < count; u += LANES) {
            VectorMask<Number> equal = ByteVector.fromArray(Vectors.SPECIES, blocks, u * BLOCK_BYTES)
                    .reinterpretShape(BLOCKS, 0)
                    .compare(EQ, BLOCKS.broadcast(wanted));
            if (equal.anyTrue()) {
                return u + equal.firstTrue();
            }
        }
        return count;
    }
}
