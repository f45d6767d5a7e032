package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.INDEX_BITS;
import static dev.bitsift.simd.jvm.Vectors.SHORTS;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/**
 * The loop of {@link FactorPrefilter}. It finds a candidate at a pair that is the factor in its slot. The even lanes hold
 * an iteration's first vector, and the odd lanes its second.
 */
final class FactorLoop extends Loop {
    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        FactorPrefilter prefilter = (FactorPrefilter) input;
        ByteVector lows = table(prefilter.tables, 0);
        ByteVector highs = table(prefilter.tables, 1);
        ByteVector inEven = asBytes(ShortVector.broadcast(SHORTS, (short) 1));
        VectorMask<Byte> even = inEven.eq((byte) 1);
        int second = Math.min(BYTES, to - from - BYTES);
        for (int at = from; at < to; at += 2 * BYTES) {
            ByteVector a = asBytes(asShorts(load(text, at)).mul(prefilter.multiplier));
            ByteVector b = asBytes(asShorts(load(text, at + second)).mul(prefilter.multiplier));
            ByteVector low = asBytes(asInts(b).lanewise(LSHL, 8)).blend(a, even);
            ByteVector high = b.blend(down(a, 8), even);
            ByteVector slot = index(high);
            VectorMask<Byte> passing =
                    slot.selectFrom(lows).eq(low).and(slot.selectFrom(highs).eq(high));
            if (passing.anyTrue()) {
                // This uses arithmetic, since a branch on which vector it was would be mispredicted half of the time.
                int inFirst = first(passing.and(even));
                int further = (inFirst >>> INDEX_BITS) * (second + first(passing) - 1 - BYTES);
                return (long) at - from + inFirst + further;
            }
        }
        return (long) to - from;
    }
}
