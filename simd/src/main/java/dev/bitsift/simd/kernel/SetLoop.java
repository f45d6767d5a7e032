package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTE;
import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.INT;
import static dev.bitsift.simd.jvm.Vectors.LANE_NUMBERS;
import static dev.bitsift.simd.jvm.Vectors.MASK;
import static dev.bitsift.simd.jvm.Vectors.SPECIES;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.bitsift.simd.jvm.Loops;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ByteVector;

/** The vector code of {@link SetKernel}. Each lane is a start byte, and each bit in it a shift. */
final class SetLoop extends Pass.Loop {
    private static final Loops.Constants CONSTANTS = Loops.Constants.of(MethodHandles.lookup());
    private static final Class<?> SOURCE = CONSTANTS.source();
    private static final MethodHandle LOAD = CONSTANTS.loader();
    private static final MethodHandle TOUCH = CONSTANTS.toucher();
    private static final byte INDEX = (byte) (BYTES - 1);

    // stop where (AND over h of first[h][hash h of three bytes]) | (the same for second) != 0
    @Override
    long run(Pass kernel, Object given, int from, int to) throws Throwable {
        if (from == to) {
            return 0;
        }
        Object source = SOURCE.cast(given);
        TOUCH.invokeExact(source, to + kernel.overrun - 1);
        byte[] tables = ((SetKernel) kernel).tables;
        ByteVector first0 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 0));
        ByteVector first1 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, BYTES));
        ByteVector first2 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 2 * BYTES));
        ByteVector first3 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 3 * BYTES));
        ByteVector first4 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 4 * BYTES));
        ByteVector first5 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 5 * BYTES));
        ByteVector first6 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 6 * BYTES));
        ByteVector first7 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 7 * BYTES));
        ByteVector second0 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 8 * BYTES));
        ByteVector second1 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 9 * BYTES));
        ByteVector second2 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 10 * BYTES));
        ByteVector second3 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 11 * BYTES));
        ByteVector second4 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 12 * BYTES));
        ByteVector second5 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 13 * BYTES));
        ByteVector second6 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 14 * BYTES));
        ByteVector second7 = BYTE.cast(ByteVector.fromArray(SPECIES, tables, 15 * BYTES));
        for (int at = from; at < to; at += BYTES) {
            ByteVector a = BYTE.cast(LOAD.invokeExact(source, at));
            ByteVector b = BYTE.cast(LOAD.invokeExact(source, at + 1));
            ByteVector c = BYTE.cast(LOAD.invokeExact(source, at + 2));
            ByteVector highA =
                    BYTE.cast(INT.cast(INT.cast(a.reinterpretAsInts()).lanewise(LSHR, ByteFilter.HIGH))
                            .reinterpretAsBytes());
            ByteVector highB =
                    BYTE.cast(INT.cast(INT.cast(b.reinterpretAsInts()).lanewise(LSHR, ByteFilter.HIGH))
                            .reinterpretAsBytes());
            ByteVector highC =
                    BYTE.cast(INT.cast(INT.cast(c.reinterpretAsInts()).lanewise(LSHR, ByteFilter.HIGH))
                            .reinterpretAsBytes());
            ByteVector h0 = BYTE.cast(a.and(INDEX));
            ByteVector h1 = BYTE.cast(b.and(INDEX));
            ByteVector h2 = BYTE.cast(c.and(INDEX));
            highA = BYTE.cast(highA.and(INDEX));
            highB = BYTE.cast(highB.and(INDEX));
            highC = BYTE.cast(highC.and(INDEX));
            ByteVector h3 = BYTE.cast(highA.lanewise(XOR, h1));
            ByteVector h4 = BYTE.cast(highB.lanewise(XOR, h2));
            ByteVector h5 = BYTE.cast(highC.lanewise(XOR, h0));
            ByteVector h6 = BYTE.cast(highA.lanewise(XOR, highB));
            ByteVector h7 = BYTE.cast(highB.lanewise(XOR, highC));
            // All lookups come first: the more operations before one, the nearer the limit that Operators describes.
            ByteVector f0 = BYTE.cast(h0.selectFrom(first0));
            ByteVector f1 = BYTE.cast(h1.selectFrom(first1));
            ByteVector f2 = BYTE.cast(h2.selectFrom(first2));
            ByteVector f3 = BYTE.cast(h3.selectFrom(first3));
            ByteVector f4 = BYTE.cast(h4.selectFrom(first4));
            ByteVector f5 = BYTE.cast(h5.selectFrom(first5));
            ByteVector f6 = BYTE.cast(h6.selectFrom(first6));
            ByteVector f7 = BYTE.cast(h7.selectFrom(first7));
            ByteVector s0 = BYTE.cast(h0.selectFrom(second0));
            ByteVector s1 = BYTE.cast(h1.selectFrom(second1));
            ByteVector s2 = BYTE.cast(h2.selectFrom(second2));
            ByteVector s3 = BYTE.cast(h3.selectFrom(second3));
            ByteVector s4 = BYTE.cast(h4.selectFrom(second4));
            ByteVector s5 = BYTE.cast(h5.selectFrom(second5));
            ByteVector s6 = BYTE.cast(h6.selectFrom(second6));
            ByteVector s7 = BYTE.cast(h7.selectFrom(second7));
            ByteVector first = BYTE.cast(BYTE.cast(f0.and(f1)).and(BYTE.cast(f2.and(f3))));
            first = BYTE.cast(first.and(BYTE.cast(BYTE.cast(f4.and(f5)).and(BYTE.cast(f6.and(f7))))));
            ByteVector second = BYTE.cast(BYTE.cast(s0.and(s1)).and(BYTE.cast(s2.and(s3))));
            second = BYTE.cast(second.and(BYTE.cast(BYTE.cast(s4.and(s5)).and(BYTE.cast(s6.and(s7))))));
            ByteVector shifts = BYTE.cast(first.or(second));
            if (MASK.cast(shifts.compare(NE, (byte) 0)).anyTrue()) {
                ByteVector signs =
                        BYTE.cast(BYTE.cast(shifts.or(BYTE.cast(shifts.neg()))).and(Byte.MIN_VALUE));
                return (long) at - from + (BYTE.cast(signs.or(LANE_NUMBERS)).reduceLanes(MIN) & INDEX);
            }
        }
        return (long) to - from;
    }
}
