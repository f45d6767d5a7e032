package dev.bitsift.simd.lanes;

import static dev.bitsift.simd.jvm.Vectors.BYTE;
import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.MASK;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.AND;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.bitsift.simd.jvm.Loops;
import dev.bitsift.simd.jvm.Vectors;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** The vector code of {@link BlockLanes}: byte, short, int or long lanes, as this copy's k says. */
final class BlockLoop implements BlockLanes {
    private static final Loops.Constants CONSTANTS = Loops.Constants.of(MethodHandles.lookup());
    private static final MethodHandle LOAD = CONSTANTS.loader();
    private static final int K = CONSTANTS.variant();
    private static final int BLOCK_BYTES = K / 8;
    private static final VectorSpecies<Number> BLOCKS = species(K);
    private static final Class<? extends Vector<Number>> BLOCK = BLOCKS.vectorType();
    private static final int LANES = BLOCKS.length();
    private static final Vector<Number> LANE_NUMBERS = BLOCKS.zero().addIndex(1);

    // x86 has no compiled mask of two lanes, so two longs are folded into four ints to be tested. That is spelled out
    // at each test, because a vector passed to a helper is boxed whenever the helper is not inlined.
    private static final boolean FOLDS = LANES == 2;
    private static final int TESTED_PER_BLOCK = FOLDS ? 2 : 1;
    private static final VectorSpecies<Number> TESTED = species(K / TESTED_PER_BLOCK);
    private static final Class<? extends Vector<Number>> TEST = TESTED.vectorType();
    private static final Class<? extends VectorMask<Number>> OUTCOME = TESTED.maskType();

    // The element type is one of four, and nothing here depends on which.
    @SuppressWarnings("unchecked")
    private static VectorSpecies<Number> species(int bits) {
        Class<?> lane = bits == 8 ? byte.class : bits == 16 ? short.class : bits == 32 ? int.class : long.class;
        return (VectorSpecies<Number>) Vectors.SPECIES.withLanes(lane);
    }

    @Override
    public int naive(Object source, int from, int to, long[][] patt, long[][] mask) throws Throwable {
        for (int at = from; at < to; at += BYTES) {
            int first = LANES;
            for (int i = 0; i < K; i++) {
                long[] pattRow = patt[i];
                long[] maskRow = mask[i];
                // Not zero(), which is a constant object: merging that into a loop variable boxes it.
                Vector<Number> differing = BLOCKS.broadcast(0);
                for (int h = 0; ; ) {
                    Vector<Number> blocks = BLOCK.cast(BYTE.cast(LOAD.invokeExact(source, at + h * BLOCK_BYTES))
                            .reinterpretShape(BLOCKS, 0));
                    blocks = BLOCK.cast(blocks.lanewise(AND, BLOCK.cast(BLOCKS.broadcast(maskRow[h]))));
                    blocks = BLOCK.cast(blocks.lanewise(XOR, BLOCK.cast(BLOCKS.broadcast(pattRow[h]))));
                    differing = BLOCK.cast(blocks.lanewise(OR, BLOCK.cast(differing)));
                    if (FOLDS) {
                        differing = BLOCK.cast(differing.lanewise(OR, BLOCK.cast(differing.lanewise(LSHR, 32))));
                        differing = BLOCK.cast(differing.lanewise(OR, BLOCK.cast(differing.lanewise(LSHL, 32))));
                    }
                    VectorMask<Number> equal = OUTCOME.cast(
                            TEST.cast(differing.reinterpretShape(TESTED, 0)).compare(EQ, TESTED.zero()));
                    if (!equal.anyTrue()) {
                        break;
                    }
                    if (++h == pattRow.length) {
                        first = Math.min(first, equal.firstTrue() / TESTED_PER_BLOCK);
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
            Vector<Number> blocks =
                    BLOCK.cast(BYTE.cast(LOAD.invokeExact(source, at + h)).reinterpretShape(BLOCKS, 0));
            Vector<Number> masks = BLOCK.cast(
                    BYTE.cast(ByteVector.fromArray(Vectors.SPECIES, mask, h)).reinterpretShape(BLOCKS, 0));
            Vector<Number> wanted = BLOCK.cast(
                    BYTE.cast(ByteVector.fromArray(Vectors.SPECIES, patt, h)).reinterpretShape(BLOCKS, 0));
            Vector<Number> differing =
                    BLOCK.cast(BLOCK.cast(blocks.lanewise(AND, masks)).lanewise(XOR, wanted));
            if (MASK.cast(BYTE.cast(differing.reinterpretAsBytes()).compare(NE, (byte) 0))
                    .anyTrue()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int extract(long before, long block, int sl, long wanted) {
        Vector<Number> ends = BLOCK.cast(LANE_NUMBERS.lanewise(ADD, BLOCK.cast(BLOCKS.broadcast(sl))));
        // For an end within the block, k - 1 - end is the end with its bits flipped.
        Vector<Number> flipped = BLOCK.cast(ends.lanewise(XOR, BLOCK.cast(BLOCKS.broadcast(K - 1))));
        Vector<Number> low = BLOCK.cast(BLOCK.cast(BLOCKS.broadcast(block)).lanewise(LSHR, flipped));
        Vector<Number> high = BLOCK.cast(
                BLOCK.cast(BLOCKS.broadcast((before << (65 - K)) >> (64 - K))).lanewise(LSHL, ends));
        Vector<Number> differing =
                BLOCK.cast(BLOCK.cast(high.lanewise(OR, low)).lanewise(XOR, BLOCK.cast(BLOCKS.broadcast(wanted))));
        if (FOLDS) {
            differing = BLOCK.cast(differing.lanewise(OR, BLOCK.cast(differing.lanewise(LSHR, 32))));
            differing = BLOCK.cast(differing.lanewise(OR, BLOCK.cast(differing.lanewise(LSHL, 32))));
        }
        VectorMask<Number> equal =
                OUTCOME.cast(TEST.cast(differing.reinterpretShape(TESTED, 0)).compare(EQ, TESTED.zero()));
        return equal.firstTrue() / TESTED_PER_BLOCK;
    }

    @Override
    public int indexOf(byte[] blocks, int first, int count, long wanted) {
        for (int u = first; u < count; u += LANES) {
            Vector<Number> differing =
                    BLOCK.cast(BYTE.cast(ByteVector.fromArray(Vectors.SPECIES, blocks, u * BLOCK_BYTES))
                            .reinterpretShape(BLOCKS, 0));
            differing = BLOCK.cast(differing.lanewise(XOR, BLOCK.cast(BLOCKS.broadcast(wanted))));
            if (FOLDS) {
                differing = BLOCK.cast(differing.lanewise(OR, BLOCK.cast(differing.lanewise(LSHR, 32))));
                differing = BLOCK.cast(differing.lanewise(OR, BLOCK.cast(differing.lanewise(LSHL, 32))));
            }
            VectorMask<Number> equal = OUTCOME.cast(
                    TEST.cast(differing.reinterpretShape(TESTED, 0)).compare(EQ, TESTED.zero()));
            if (equal.anyTrue()) {
                return u + equal.firstTrue() / TESTED_PER_BLOCK;
            }
        }
        return count;
    }
}
