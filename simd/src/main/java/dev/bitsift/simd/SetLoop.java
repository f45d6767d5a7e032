package dev.bitsift.simd;

import static dev.bitsift.simd.Vectors.BYTES;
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
        ByteVector first0 = ByteVector.fromArray(SPECIES, tables, 0);
        ByteVector first1 = ByteVector.fromArray(SPECIES, tables, BYTES);
        ByteVector first2 = ByteVector.fromArray(SPECIES, tables, 2 * BYTES);
        ByteVector first3 = ByteVector.fromArray(SPECIES, tables, 3 * BYTES);
        ByteVector first4 = ByteVector.fromArray(SPECIES, tables, 4 * BYTES);
        ByteVector first5 = ByteVector.fromArray(SPECIES, tables, 5 * BYTES);
        ByteVector first6 = ByteVector.fromArray(SPECIES, tables, 6 * BYTES);
        ByteVector first7 = ByteVector.fromArray(SPECIES, tables, 7 * BYTES);
        ByteVector second0 = ByteVector.fromArray(SPECIES, tables, 8 * BYTES);
        ByteVector second1 = ByteVector.fromArray(SPECIES, tables, 9 * BYTES);
        ByteVector second2 = ByteVector.fromArray(SPECIES, tables, 10 * BYTES);
        ByteVector second3 = ByteVector.fromArray(SPECIES, tables, 11 * BYTES);
        ByteVector second4 = ByteVector.fromArray(SPECIES, tables, 12 * BYTES);
        ByteVector second5 = ByteVector.fromArray(SPECIES, tables, 13 * BYTES);
        ByteVector second6 = ByteVector.fromArray(SPECIES, tables, 14 * BYTES);
        ByteVector second7 = ByteVector.fromArray(SPECIES, tables, 15 * BYTES);
        for (int at = from; at < to; at += BYTES) {
            ByteVector a = (ByteVector) LOAD.invokeExact(source, at + offset);
            ByteVector b = (ByteVector) LOAD.invokeExact(source, at + offset + 1);
            ByteVector c = (ByteVector) LOAD.invokeExact(source, at + offset + 2);
            ByteVector highA = a.reinterpretAsInts().lanewise(LSHR, HIGH).reinterpretAsBytes();
            ByteVector highB = b.reinterpretAsInts().lanewise(LSHR, HIGH).reinterpretAsBytes();
            ByteVector highC = c.reinterpretAsInts().lanewise(LSHR, HIGH).reinterpretAsBytes();
            ByteVector h0 = a.and(INDEX);
            ByteVector h1 = b.and(INDEX);
            ByteVector h2 = c.and(INDEX);
            ByteVector h3 = highA.lanewise(XOR, b).and(INDEX);
            ByteVector h4 = highB.lanewise(XOR, c).and(INDEX);
            ByteVector h5 = highC.lanewise(XOR, a).and(INDEX);
            ByteVector h6 = highA.lanewise(XOR, highB).and(INDEX);
            ByteVector h7 = highB.lanewise(XOR, highC).and(INDEX);
            ByteVector first = h0.selectFrom(first0)
                    .and(h1.selectFrom(first1))
                    .and(h2.selectFrom(first2))
                    .and(h3.selectFrom(first3))
                    .and(h4.selectFrom(first4))
                    .and(h5.selectFrom(first5))
                    .and(h6.selectFrom(first6))
                    .and(h7.selectFrom(first7));
            ByteVector second = h0.selectFrom(second0)
                    .and(h1.selectFrom(second1))
                    .and(h2.selectFrom(second2))
                    .and(h3.selectFrom(second3))
                    .and(h4.selectFrom(second4))
                    .and(h5.selectFrom(second5))
                    .and(h6.selectFrom(second6))
                    .and(h7.selectFrom(second7));
            VectorMask<Byte> candidates = first.or(second).compare(NE, (byte) 0);
            if (candidates.anyTrue()) {
                return at + candidates.firstTrue();
            }
        }
        return to;
    }
}
