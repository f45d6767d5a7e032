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
            ByteVector shifts = ByteVector.zero(SPECIES);
            for (int table = 0; table < tables.length; table += 8 * BYTES) {
                shifts = shifts.or(h0.selectFrom(ByteVector.fromArray(SPECIES, tables, table))
                        .and(h1.selectFrom(ByteVector.fromArray(SPECIES, tables, table + BYTES)))
                        .and(h2.selectFrom(ByteVector.fromArray(SPECIES, tables, table + 2 * BYTES)))
                        .and(h3.selectFrom(ByteVector.fromArray(SPECIES, tables, table + 3 * BYTES)))
                        .and(h4.selectFrom(ByteVector.fromArray(SPECIES, tables, table + 4 * BYTES)))
                        .and(h5.selectFrom(ByteVector.fromArray(SPECIES, tables, table + 5 * BYTES)))
                        .and(h6.selectFrom(ByteVector.fromArray(SPECIES, tables, table + 6 * BYTES)))
                        .and(h7.selectFrom(ByteVector.fromArray(SPECIES, tables, table + 7 * BYTES))));
            }
            VectorMask<Byte> candidates = shifts.compare(NE, (byte) 0);
            if (candidates.anyTrue()) {
                return at + candidates.firstTrue();
            }
        }
        return to;
    }
}
