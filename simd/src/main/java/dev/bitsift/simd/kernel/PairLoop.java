package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTE;
import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.SHORT;
import static dev.bitsift.simd.jvm.Vectors.SPECIES;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.bitsift.simd.jvm.Loops;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** The vector code of {@link PairFilter}. */
final class PairLoop extends Pass.Loop {
    private static final Loops.Constants CONSTANTS = Loops.Constants.of(MethodHandles.lookup());
    private static final Class<?> SOURCE = CONSTANTS.source();
    private static final MethodHandle LOAD = CONSTANTS.loader();
    private static final MethodHandle TOUCH = CONSTANTS.toucher();
    private static final VectorSpecies<Short> SHORTS = SPECIES.withLanes(short.class);
    private static final Class<? extends VectorMask<Short>> SHORT_MASK = SHORTS.maskType();
    private static final int SHIFT = 16 - PairFilter.SLOT_BITS;

    // stop where slots[pair * multiplier >>> 11] == pair, and neighbours[that slot] is the byte before or after
    @Override
    long run(Pass filter, Object given, int from, int to) throws Throwable {
        if (from == to) {
            return 0;
        }
        Object source = SOURCE.cast(given);
        TOUCH.invokeExact(source, to + 1);
        PerfectHash hash = ((PairFilter) filter).hash;
        ShortVector table = SHORT.cast(ShortVector.fromArray(SHORTS, hash.slots(), 0));
        ShortVector multiplier = SHORT.cast(ShortVector.broadcast(SHORTS, hash.multiplier()));
        ShortVector neighbours = SHORT.cast(ShortVector.fromArray(SHORTS, hash.neighbours(), 0));
        for (int at = from; at < to; at += BYTES) {
            ShortVector pairs =
                    SHORT.cast(BYTE.cast(LOAD.invokeExact(source, at + 1)).reinterpretAsShorts());
            ShortVector slots = SHORT.cast(SHORT.cast(pairs.mul(multiplier)).lanewise(LSHR, SHIFT));
            VectorMask<Short> factors =
                    SHORT_MASK.cast(SHORT.cast(slots.selectFrom(table)).compare(EQ, pairs));
            if (factors.anyTrue()) {
                ShortVector wanted = SHORT.cast(slots.selectFrom(neighbours));
                ShortVector before =
                        SHORT.cast(BYTE.cast(LOAD.invokeExact(source, at)).reinterpretAsShorts());
                ShortVector after =
                        SHORT.cast(BYTE.cast(LOAD.invokeExact(source, at + 2)).reinterpretAsShorts());
                before = SHORT.cast(SHORT.cast(before.and((short) 0xFF)).lanewise(XOR, wanted));
                after = SHORT.cast(SHORT.cast(after.lanewise(LSHR, 8)).lanewise(XOR, wanted));
                ShortVector wrong =
                        SHORT.cast(SHORT.cast(slots.selectFrom(table)).lanewise(XOR, pairs));
                wrong = SHORT.cast(wrong.or(SHORT.cast(before.min(after))));
                VectorMask<Short> passing = SHORT_MASK.cast(wrong.compare(EQ, (short) 0));
                if (passing.anyTrue()) {
                    return at - from + 2L * passing.firstTrue();
                }
            }
        }
        return (long) to - from;
    }
}
