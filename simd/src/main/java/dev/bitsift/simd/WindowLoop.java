package dev.bitsift.simd;

import static dev.bitsift.simd.Vectors.BYTES;
import static dev.bitsift.simd.Vectors.SPECIES;
import static dev.bitsift.simd.WindowKernel.NIBBLE_TABLE;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;

/** The vector code of {@link WindowKernel}. Each lane is a start byte, and each bit in it a shift. */
final class WindowLoop implements WindowKernel.CountingLoop {
    private static final MethodHandle LOAD =
            Copies.Constants.of(MethodHandles.lookup()).loader();
    private static final byte INDEX = (byte) (BYTES - 1);
    private static final byte NIBBLE = 15;

    @Override
    public int find(VectorKernel tables, Object source, int from, int to) throws Throwable {
        WindowKernel window = (WindowKernel) tables;
        int offset0 = window.filterOffsets[0];
        int offset1 = window.filterOffsets[1];
        int offset2 = window.filterOffsets[2];
        ByteVector table0 = ByteVector.fromArray(SPECIES, window.filterTables, 0);
        ByteVector table1 = ByteVector.fromArray(SPECIES, window.filterTables, BYTES);
        ByteVector table2 = ByteVector.fromArray(SPECIES, window.filterTables, 2 * BYTES);
        byte[] nibbleTables = window.nibbleTables;
        int offset = window.offset;
        int usedBytes = window.usedBytes;
        for (int at = from; at < to; at += BYTES) {
            ByteVector shifts = ((ByteVector) LOAD.invokeExact(source, at + offset0))
                    .and(INDEX)
                    .selectFrom(table0)
                    .and(((ByteVector) LOAD.invokeExact(source, at + offset1))
                            .and(INDEX)
                            .selectFrom(table1))
                    .and(((ByteVector) LOAD.invokeExact(source, at + offset2))
                            .and(INDEX)
                            .selectFrom(table2));
            if (!shifts.compare(NE, (byte) 0).anyTrue()) {
                continue;
            }
            for (int q = 0; q < usedBytes; q++) {
                ByteVector bytes = (ByteVector) LOAD.invokeExact(source, at + offset + q);
                // x86 has no byte shift, so shift ints and mask.
                ByteVector high = bytes.reinterpretAsInts().lanewise(LSHR, 4).reinterpretAsBytes();
                int table = 2 * NIBBLE_TABLE * q;
                shifts = shifts.and(bytes.and(NIBBLE).selectFrom(ByteVector.fromArray(SPECIES, nibbleTables, table)))
                        .and(high.and(NIBBLE)
                                .selectFrom(ByteVector.fromArray(SPECIES, nibbleTables, table + NIBBLE_TABLE)));
            }
            int lane = shifts.compare(NE, (byte) 0).firstTrue();
            if (lane < BYTES) {
                return at + lane;
            }
        }
        return to;
    }

    @Override
    public long count(WindowKernel window, Object source, int from, int to) throws Throwable {
        byte[] nibbleTables = window.nibbleTables;
        int offset = window.offset;
        int usedBytes = window.usedBytes;
        IntVector total = ByteVector.zero(SPECIES).reinterpretAsInts();
        for (int at = from; at < to; at += BYTES) {
            ByteVector shifts = ByteVector.broadcast(SPECIES, (byte) -1);
            for (int q = 0; q < usedBytes; q++) {
                ByteVector bytes = (ByteVector) LOAD.invokeExact(source, at + offset + q);
                ByteVector high = bytes.reinterpretAsInts().lanewise(LSHR, 4).reinterpretAsBytes();
                int table = 2 * NIBBLE_TABLE * q;
                shifts = shifts.and(bytes.and(NIBBLE).selectFrom(ByteVector.fromArray(SPECIES, nibbleTables, table)))
                        .and(high.and(NIBBLE)
                                .selectFrom(ByteVector.fromArray(SPECIES, nibbleTables, table + NIBBLE_TABLE)));
            }
            // A population count by halves, since JDK 17 has no BIT_COUNT.
            IntVector bits = shifts.reinterpretAsInts();
            bits = bits.sub(bits.lanewise(LSHR, 1).and(0x55555555));
            bits = bits.and(0x33333333).add(bits.lanewise(LSHR, 2).and(0x33333333));
            bits = bits.add(bits.lanewise(LSHR, 4)).and(0x0F0F0F0F);
            total = total.add(bits.mul(0x01010101).lanewise(LSHR, 24));
        }
        return total.reduceLanes(ADD);
    }
}
