package dev.bitsift.simd;

import static dev.bitsift.simd.Vectors.BYTE;
import static dev.bitsift.simd.Vectors.BYTES;
import static dev.bitsift.simd.Vectors.INT;
import static dev.bitsift.simd.Vectors.MASK;
import static dev.bitsift.simd.Vectors.SPECIES;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/** The vector code of {@link SetKernel}. Each lane is a start byte, and each bit in it a shift. */
final class SetLoop implements VectorKernel.Loop {
    private static final MethodHandle LOAD =
            Copies.Constants.of(MethodHandles.lookup()).loader();
    private static final byte INDEX = (byte) (BYTES - 1);
    private static final int HIGH = 8 - Vectors.INDEX_BITS;

    @Override
    public int find(VectorKernel kernel, Object source, int from, int to) throws Throwable {
        byte[] tables = ((SetKernel) kernel).tables;
        int offset = ((SetKernel) kernel).offset;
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
            ByteVector a = BYTE.cast(LOAD.invokeExact(source, at + offset));
            ByteVector b = BYTE.cast(LOAD.invokeExact(source, at + offset + 1));
            ByteVector c = BYTE.cast(LOAD.invokeExact(source, at + offset + 2));
            ByteVector highA =
                    BYTE.cast(INT.cast(INT.cast(a.reinterpretAsInts()).lanewise(LSHR, HIGH))
                            .reinterpretAsBytes());
            ByteVector highB =
                    BYTE.cast(INT.cast(INT.cast(b.reinterpretAsInts()).lanewise(LSHR, HIGH))
                            .reinterpretAsBytes());
            ByteVector highC =
                    BYTE.cast(INT.cast(INT.cast(c.reinterpretAsInts()).lanewise(LSHR, HIGH))
                            .reinterpretAsBytes());
            ByteVector h0 = BYTE.cast(a.and(INDEX));
            ByteVector h1 = BYTE.cast(b.and(INDEX));
            ByteVector h2 = BYTE.cast(c.and(INDEX));
            ByteVector h3 = BYTE.cast(BYTE.cast(highA.lanewise(XOR, b)).and(INDEX));
            ByteVector h4 = BYTE.cast(BYTE.cast(highB.lanewise(XOR, c)).and(INDEX));
            ByteVector h5 = BYTE.cast(BYTE.cast(highC.lanewise(XOR, a)).and(INDEX));
            ByteVector h6 = BYTE.cast(BYTE.cast(highA.lanewise(XOR, highB)).and(INDEX));
            ByteVector h7 = BYTE.cast(BYTE.cast(highB.lanewise(XOR, highC)).and(INDEX));
            ByteVector first = BYTE.cast(h0.selectFrom(first0));
            first = BYTE.cast(first.and(BYTE.cast(h1.selectFrom(first1))));
            first = BYTE.cast(first.and(BYTE.cast(h2.selectFrom(first2))));
            first = BYTE.cast(first.and(BYTE.cast(h3.selectFrom(first3))));
            first = BYTE.cast(first.and(BYTE.cast(h4.selectFrom(first4))));
            first = BYTE.cast(first.and(BYTE.cast(h5.selectFrom(first5))));
            first = BYTE.cast(first.and(BYTE.cast(h6.selectFrom(first6))));
            first = BYTE.cast(first.and(BYTE.cast(h7.selectFrom(first7))));
            ByteVector second = BYTE.cast(h0.selectFrom(second0));
            second = BYTE.cast(second.and(BYTE.cast(h1.selectFrom(second1))));
            second = BYTE.cast(second.and(BYTE.cast(h2.selectFrom(second2))));
            second = BYTE.cast(second.and(BYTE.cast(h3.selectFrom(second3))));
            second = BYTE.cast(second.and(BYTE.cast(h4.selectFrom(second4))));
            second = BYTE.cast(second.and(BYTE.cast(h5.selectFrom(second5))));
            second = BYTE.cast(second.and(BYTE.cast(h6.selectFrom(second6))));
            second = BYTE.cast(second.and(BYTE.cast(h7.selectFrom(second7))));
            VectorMask<Byte> candidates = MASK.cast(BYTE.cast(first.or(second)).compare(NE, (byte) 0));
            if (candidates.anyTrue()) {
                return at + candidates.firstTrue();
            }
        }
        return to;
    }
}
