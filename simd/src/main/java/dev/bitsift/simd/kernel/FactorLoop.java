package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTE;
import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.LANE_NUMBERS;
import static dev.bitsift.simd.jvm.Vectors.MASK;
import static dev.bitsift.simd.jvm.Vectors.SHORT;
import static dev.bitsift.simd.jvm.Vectors.SPECIES;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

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
final class FactorLoop extends Pass.Loop {
    private static final Loops.Constants CONSTANTS = Loops.Constants.of(MethodHandles.lookup());
    private static final Class<?> SOURCE = CONSTANTS.source();
    private static final MethodHandle LOAD = CONSTANTS.loader();
    private static final MethodHandle TOUCH = CONSTANTS.toucher();
    private static final int STRIDE = 2 - CONSTANTS.variant();
    // Where the pairs of each load begin. At stride 2 the byte before a pair is read too.
    private static final int EVEN = STRIDE - 1;
    private static final int ODD = STRIDE == 1 ? 1 : EVEN + BYTES;
    private static final VectorSpecies<Short> SHORTS = SPECIES.withLanes(short.class);
    private static final ByteVector ODD_LANES =
            ShortVector.broadcast(SHORTS, (short) 0xFF00).reinterpretAsBytes();
    private static final ByteVector DISTANCES = LANE_NUMBERS.add(ODD_LANES.and((byte) (ODD - EVEN - 1)));

    // slot = pair * multiplier >>> (16 - INDEX_BITS); stop where firsts[slot] and seconds[slot] are the pair's bytes,
    // and at stride 2 neighbours[slot] is the byte before or after
    @Override
    long run(Pass pass, Object given, int from, int to) throws Throwable {
        if (from == to) {
            return 0;
        }
        Object source = SOURCE.cast(given);
        TOUCH.invokeExact(source, to + pass.overrun - 1);
        FactorFilter filter = (FactorFilter) pass;
        ByteVector firsts = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 0));
        ByteVector seconds = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, BYTES));
        ShortVector multiplier = SHORT.cast(ShortVector.broadcast(SHORTS, filter.multiplier));
        VectorMask<Byte> odd = MASK.cast(ODD_LANES.compare(NE, (byte) 0));
        for (int at = from; at < to; at += STRIDE * BYTES) {
            ByteVector first = BYTE.cast(LOAD.invokeExact(source, at + EVEN));
            ByteVector second = BYTE.cast(LOAD.invokeExact(source, at + ODD));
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
                first = BYTE.cast(first.blend(BYTE.cast(LOAD.invokeExact(source, at + ODD - 1)), odd));
                second = BYTE.cast(
                        BYTE.cast(LOAD.invokeExact(source, at + EVEN + 1)).blend(second, odd));
            }
            VectorMask<Byte> firstEqual = MASK.cast(wantedFirst.compare(EQ, first));
            if (MASK.cast(firstEqual.and(MASK.cast(wantedSecond.compare(EQ, second))))
                    .anyTrue()) {
                ByteVector wrong = BYTE.cast(
                        BYTE.cast(wantedFirst.lanewise(XOR, first)).or(BYTE.cast(wantedSecond.lanewise(XOR, second))));
                if (STRIDE == 2) {
                    ByteVector wanted = BYTE.cast(
                            slots.selectFrom(BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 2 * BYTES))));
                    ByteVector before = BYTE.cast(BYTE.cast(LOAD.invokeExact(source, at + EVEN - 1))
                            .blend(BYTE.cast(LOAD.invokeExact(source, at + ODD - 2)), odd));
                    ByteVector after = BYTE.cast(BYTE.cast(LOAD.invokeExact(source, at + EVEN + 2))
                            .blend(BYTE.cast(LOAD.invokeExact(source, at + ODD + 1)), odd));
                    before = BYTE.cast(before.lanewise(XOR, wanted));
                    after = BYTE.cast(after.lanewise(XOR, wanted));
                    // x | -x has its sign bit set unless x is 0.
                    wrong = BYTE.cast(BYTE.cast(wrong.or(BYTE.cast(wrong.neg())))
                            .or(BYTE.cast(BYTE.cast(before.or(BYTE.cast(before.neg())))
                                    .and(BYTE.cast(after.or(BYTE.cast(after.neg())))))));
                } else {
                    wrong = BYTE.cast(wrong.or(BYTE.cast(wrong.neg())));
                }
                ByteVector signs =
                        BYTE.cast(BYTE.cast(wrong.and(Byte.MIN_VALUE)).lanewise(XOR, Byte.MIN_VALUE));
                int least = BYTE.cast(signs.or(DISTANCES)).reduceLanes(MIN);
                if (least < 0) {
                    return (long) at - from + (least & Byte.MAX_VALUE);
                }
            }
        }
        return (long) to - from;
    }
}
