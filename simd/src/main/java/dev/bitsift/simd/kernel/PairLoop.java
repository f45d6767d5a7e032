package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTE;
import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.SHORT;
import static dev.bitsift.simd.jvm.Vectors.SPECIES;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.bitsift.simd.jvm.Loops;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** The vector code of {@link PairFilter}. */
final class PairLoop implements Pass.Loop {
    private static final Loops.Constants CONSTANTS = Loops.Constants.of(MethodHandles.lookup());
    private static final MethodHandle LOAD = CONSTANTS.loader();
    private static final MethodHandle TOUCH = CONSTANTS.toucher();
    private static final VectorSpecies<Short> SHORTS = SPECIES.withLanes(short.class);
    private static final Class<? extends VectorMask<Short>> SHORT_MASK = SHORTS.maskType();

    // stop where slots[pair * multiplier >>> 11] == pair
    @Override
    public long run(Pass filter, Object source, int from, int to) throws Throwable {
        TOUCH.invokeExact(source, to - 1);
        PerfectHash hash = ((PairFilter) filter).hash;
        ShortVector table = SHORT.cast(ShortVector.fromArray(SHORTS, hash.slots(), 0));
        ShortVector multiplier = SHORT.cast(ShortVector.broadcast(SHORTS, hash.multiplier()));
        for (int at = from; at < to; at += BYTES) {
            ShortVector pairs =
                    SHORT.cast(BYTE.cast(LOAD.invokeExact(source, at)).reinterpretAsShorts());
            ShortVector slots = SHORT.cast(SHORT.cast(pairs.mul(multiplier)).lanewise(LSHR, 16 - PairFilter.SLOT_BITS));
            if (SHORT_MASK
                    .cast(SHORT.cast(slots.selectFrom(table)).compare(EQ, pairs))
                    .anyTrue()) {
                return (long) at - from;
            }
        }
        return (long) to - from;
    }
}
