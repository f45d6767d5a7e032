package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.SHORTS;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/**
 * The loop of {@link PairPrefilter}. It finds a candidate at a pair that is the factor in its slot, if the slot's
 * neighbour is the byte before or after. The neighbour is tested because random text holds a factor every 8 kB, which
 * this loop reads in the time of a few false positives.
 */
final class PairLoop extends Loop {
    private static final short LAST_SLOT = (1 << PairPrefilter.SLOT_BITS) - 1;

    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        PerfectHash hash = ((PairPrefilter) input).hash;
        ShortVector factors = ShortVector.fromArray(SHORTS, hash.slots(), 0);
        ShortVector neighbours = ShortVector.fromArray(SHORTS, hash.neighbours(), 0);
        ShortVector multiplier = ShortVector.broadcast(SHORTS, hash.multiplier());
        for (int at = from; at < to; at += BYTES) {
            ShortVector pairs = asShorts(load(text, at + 1));
            ShortVector slot = asShorts(down(asBytes(pairs.mul(multiplier)), PairPrefilter.LOW_BIT))
                    .and(LAST_SLOT);
            ShortVector factor = slot.selectFrom(factors);
            if (factor.eq(pairs).anyTrue()) {
                ShortVector wanted = slot.selectFrom(neighbours);
                ShortVector before = asShorts(load(text, at)).and((short) 0xFF);
                ShortVector after = asShorts(load(text, at + 2)).lanewise(LSHR, 8);
                ShortVector neither = before.lanewise(XOR, wanted).min(after.lanewise(XOR, wanted));
                VectorMask<Short> passing =
                        factor.lanewise(XOR, pairs).or(neither).eq((short) 0);
                if (passing.anyTrue()) {
                    return at - from + 2L * passing.firstTrue();
                }
            }
        }
        return (long) to - from;
    }
}
