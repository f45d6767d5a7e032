package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTE;
import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.MASK;
import static dev.bitsift.simd.jvm.Vectors.SHORT;
import static dev.bitsift.simd.jvm.Vectors.SPECIES;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.bitsift.simd.jvm.Loops;
import dev.bitsift.simd.jvm.Vectors;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector code of {@link FactorFilter}. Even lanes test the pairs of one load, and odd lanes those of a second: a byte
 * further at stride 1, and a vector further at stride 2.
 */
final class FactorLoop implements Pass.Loop {
    private static final Loops.Constants CONSTANTS = Loops.Constants.of(MethodHandles.lookup());
    private static final MethodHandle LOAD = CONSTANTS.loader();
    private static final MethodHandle TOUCH = CONSTANTS.toucher();
    private static final int STRIDE = 2 - CONSTANTS.variant();
    private static final int SECOND_LOAD = STRIDE == 1 ? 1 : BYTES;
    private static final VectorSpecies<Short> SHORTS = SPECIES.withLanes(short.class);
    private static final ByteVector ODD_LANES =
            ShortVector.broadcast(SHORTS, (short) 0xFF00).reinterpretAsBytes();

    // slot = pair * multiplier >>> (16 - INDEX_BITS); stop where firsts[slot] and seconds[slot] are the pair's bytes
    @Override
    public long run(Pass pass, Object source, int from, int to) throws Throwable {
        TOUCH.invokeExact(source, to + pass.overrun - 1);
        FactorFilter filter = (FactorFilter) pass;
        ByteVector firsts = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 0));
        ByteVector seconds = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, BYTES));
        ShortVector multiplier = SHORT.cast(ShortVector.broadcast(SHORTS, filter.multiplier));
        VectorMask<Byte> odd = MASK.cast(ODD_LANES.compare(NE, (byte) 0));
        for (int at = from; at < to; at += STRIDE * BYTES) {
            ByteVector first = BYTE.cast(LOAD.invokeExact(source, at));
            ByteVector second = BYTE.cast(LOAD.invokeExact(source, at + SECOND_LOAD));
            ShortVector evenSlots =
                    SHORT.cast(SHORT.cast(first.reinterpretAsShorts()).mul(multiplier));
            ShortVector oddSlots =
                    SHORT.cast(SHORT.cast(second.reinterpretAsShorts()).mul(multiplier));
            evenSlots = SHORT.cast(evenSlots.lanewise(LSHR, 16 - Vectors.INDEX_BITS));
            oddSlots = SHORT.cast(oddSlots.lanewise(LSHR, 8 - Vectors.INDEX_BITS));
            ByteVector slots = BYTE.cast(
                    BYTE.cast(evenSlots.reinterpretAsBytes()).blend(BYTE.cast(oddSlots.reinterpretAsBytes()), odd));
            slots = BYTE.cast(slots.and((byte) (BYTES - 1)));
            ByteVector wantedFirst = BYTE.cast(slots.selectFrom(firsts));
            ByteVector wantedSecond = BYTE.cast(slots.selectFrom(seconds));
            if (STRIDE == 2) {
                first = BYTE.cast(first.blend(BYTE.cast(LOAD.invokeExact(source, at + BYTES - 1)), odd));
                second = BYTE.cast(BYTE.cast(LOAD.invokeExact(source, at + 1)).blend(second, odd));
            }
            VectorMask<Byte> firstEqual = MASK.cast(wantedFirst.compare(EQ, first));
            if (MASK.cast(firstEqual.and(MASK.cast(wantedSecond.compare(EQ, second))))
                    .anyTrue()) {
                return (long) at - from;
            }
        }
        return (long) to - from;
    }
}
