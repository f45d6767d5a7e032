package dev.bitsift.simd;

import static dev.bitsift.simd.Vectors.BYTES;
import static dev.bitsift.simd.Vectors.SPECIES;
import static dev.bitsift.simd.WindowKernel.NIBBLE_TABLE;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.OR;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector code of {@link WindowKernel}. Each lane is a start byte, and each bit in it a shift. Every filter is a loop
 * of its own with nothing else in it, since C2 then moves the bounds checks out, which nearly doubles its speed. The
 * nibble lookups stand three times because a vector that a method returns is boxed unless that method is inlined.
 */
final class WindowLoop implements WindowKernel.DenseLoop {
    private static final MethodHandle LOAD =
            Copies.Constants.of(MethodHandles.lookup()).loader();
    private static final VectorSpecies<Short> SHORTS = SPECIES.withLanes(short.class);
    private static final LongVector WORD_NUMBERS =
            LongVector.zero(SPECIES.withLanes(long.class)).addIndex(1);
    private static final byte INDEX = (byte) (BYTES - 1);
    private static final byte NIBBLE = 15;

    @Override
    public int find(VectorKernel tables, Object source, int from, int to) throws Throwable {
        WindowKernel window = (WindowKernel) tables;
        WindowKernel.Filter filter = window.filter;
        for (int at = from; at < to; at += BYTES) {
            if (filter instanceof ByteFilter bytes) {
                at = bytes.offsets.length == 3 ? threeBytes(bytes, source, at, to) : sixBytes(bytes, source, at, to);
            } else {
                at = pairs((PairFilter) filter, source, at, to);
            }
            if (at == to) {
                break;
            }
            int lane = wholeWindow(window, source, at);
            if (lane < BYTES) {
                return at + lane;
            }
        }
        return to;
    }

    private static int pairs(PairFilter filter, Object source, int from, int to) throws Throwable {
        ShortVector table = ShortVector.fromArray(SHORTS, filter.table, 0);
        ShortVector multiplier = ShortVector.broadcast(SHORTS, filter.multiplier);
        int offset = filter.offset;
        for (int at = from; at < to; at += BYTES) {
            ShortVector pairs = ((ByteVector) LOAD.invokeExact(source, at + offset)).reinterpretAsShorts();
            ShortVector slots = pairs.mul(multiplier).lanewise(LSHR, PairFilter.HASH_SHIFT);
            if (slots.selectFrom(table).compare(EQ, pairs).anyTrue()) {
                return at;
            }
        }
        return to;
    }

    private static int threeBytes(ByteFilter filter, Object source, int from, int to) throws Throwable {
        int offset0 = filter.offsets[0];
        int offset1 = filter.offsets[1];
        int offset2 = filter.offsets[2];
        ByteVector table0 = ByteVector.fromArray(SPECIES, filter.tables, 0);
        ByteVector table1 = ByteVector.fromArray(SPECIES, filter.tables, BYTES);
        ByteVector table2 = ByteVector.fromArray(SPECIES, filter.tables, 2 * BYTES);
        for (int at = from; at < to; at += BYTES) {
            ByteVector a = (ByteVector) LOAD.invokeExact(source, at + offset0);
            ByteVector b = (ByteVector) LOAD.invokeExact(source, at + offset1);
            ByteVector c = (ByteVector) LOAD.invokeExact(source, at + offset2);
            ByteVector shifts = a.and(INDEX)
                    .selectFrom(table0)
                    .and(b.and(INDEX).selectFrom(table1))
                    .and(c.and(INDEX).selectFrom(table2));
            if (shifts.compare(NE, (byte) 0).anyTrue()) {
                return at;
            }
        }
        return to;
    }

    private static int sixBytes(ByteFilter filter, Object source, int from, int to) throws Throwable {
        int offset0 = filter.offsets[0];
        int offset1 = filter.offsets[1];
        int offset2 = filter.offsets[2];
        int offset3 = filter.offsets[3];
        int offset4 = filter.offsets[4];
        int offset5 = filter.offsets[5];
        ByteVector table0 = ByteVector.fromArray(SPECIES, filter.tables, 0);
        ByteVector table1 = ByteVector.fromArray(SPECIES, filter.tables, BYTES);
        ByteVector table2 = ByteVector.fromArray(SPECIES, filter.tables, 2 * BYTES);
        ByteVector table3 = ByteVector.fromArray(SPECIES, filter.tables, 3 * BYTES);
        ByteVector table4 = ByteVector.fromArray(SPECIES, filter.tables, 4 * BYTES);
        ByteVector table5 = ByteVector.fromArray(SPECIES, filter.tables, 5 * BYTES);
        for (int at = from; at < to; at += BYTES) {
            ByteVector a = (ByteVector) LOAD.invokeExact(source, at + offset0);
            ByteVector b = (ByteVector) LOAD.invokeExact(source, at + offset1);
            ByteVector c = (ByteVector) LOAD.invokeExact(source, at + offset2);
            ByteVector d = (ByteVector) LOAD.invokeExact(source, at + offset3);
            ByteVector e = (ByteVector) LOAD.invokeExact(source, at + offset4);
            ByteVector f = (ByteVector) LOAD.invokeExact(source, at + offset5);
            // x86 has no byte shift, so shift ints and mask.
            d = d.reinterpretAsInts().lanewise(LSHR, ByteFilter.HIGH).reinterpretAsBytes();
            e = e.reinterpretAsInts().lanewise(LSHR, ByteFilter.HIGH).reinterpretAsBytes();
            f = f.reinterpretAsInts().lanewise(LSHR, ByteFilter.HIGH).reinterpretAsBytes();
            ByteVector shifts = a.and(INDEX)
                    .selectFrom(table0)
                    .and(b.and(INDEX).selectFrom(table1))
                    .and(c.and(INDEX).selectFrom(table2))
                    .and(d.and(INDEX).selectFrom(table3))
                    .and(e.and(INDEX).selectFrom(table4))
                    .and(f.and(INDEX).selectFrom(table5));
            if (shifts.compare(NE, (byte) 0).anyTrue()) {
                return at;
            }
        }
        return to;
    }

    /** The first lane in which a start passes, or the number of lanes. */
    private static int wholeWindow(WindowKernel window, Object source, int at) throws Throwable {
        byte[] tables = window.nibbleTables;
        int offset = window.offset;
        int usedBytes = window.usedBytes;
        ByteVector shifts = ByteVector.broadcast(SPECIES, (byte) -1);
        for (int q = 0; q < usedBytes; q++) {
            ByteVector bytes = (ByteVector) LOAD.invokeExact(source, at + offset + q);
            ByteVector high = bytes.reinterpretAsInts().lanewise(LSHR, 4).reinterpretAsBytes();
            int table = 2 * NIBBLE_TABLE * q;
            shifts = shifts.and(bytes.and(NIBBLE).selectFrom(ByteVector.fromArray(SPECIES, tables, table)))
                    .and(high.and(NIBBLE).selectFrom(ByteVector.fromArray(SPECIES, tables, table + NIBBLE_TABLE)));
        }
        return shifts.compare(NE, (byte) 0).firstTrue();
    }

    @Override
    public long count(WindowKernel window, Object source, int from, int to) throws Throwable {
        byte[] tables = window.nibbleTables;
        int offset = window.offset;
        int usedBytes = window.usedBytes;
        IntVector total = ByteVector.zero(SPECIES).reinterpretAsInts();
        for (int at = from; at < to; at += BYTES) {
            ByteVector shifts = ByteVector.broadcast(SPECIES, (byte) -1);
            for (int q = 0; q < usedBytes; q++) {
                ByteVector bytes = (ByteVector) LOAD.invokeExact(source, at + offset + q);
                ByteVector high = bytes.reinterpretAsInts().lanewise(LSHR, 4).reinterpretAsBytes();
                int table = 2 * NIBBLE_TABLE * q;
                shifts = shifts.and(bytes.and(NIBBLE).selectFrom(ByteVector.fromArray(SPECIES, tables, table)))
                        .and(high.and(NIBBLE).selectFrom(ByteVector.fromArray(SPECIES, tables, table + NIBBLE_TABLE)));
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

    @Override
    public long survey(WindowKernel window, Object source, int from, int to) throws Throwable {
        byte[] tables = window.nibbleTables;
        int offset = window.offset;
        int usedBytes = window.usedBytes;
        LongVector words = ByteVector.zero(SPECIES).reinterpretAsLongs();
        for (int at = from; at < to; at += BYTES) {
            ByteVector shifts = ByteVector.broadcast(SPECIES, (byte) -1);
            for (int q = 0; q < usedBytes; q++) {
                ByteVector bytes = (ByteVector) LOAD.invokeExact(source, at + offset + q);
                ByteVector high = bytes.reinterpretAsInts().lanewise(LSHR, 4).reinterpretAsBytes();
                int table = 2 * NIBBLE_TABLE * q;
                shifts = shifts.and(bytes.and(NIBBLE).selectFrom(ByteVector.fromArray(SPECIES, tables, table)))
                        .and(high.and(NIBBLE).selectFrom(ByteVector.fromArray(SPECIES, tables, table + NIBBLE_TABLE)));
            }
            // The result is gathered in lanes, since JDK 17 boxes a mask to turn it into a long.
            LongVector starts = shifts.reinterpretAsLongs();
            LongVector any = starts.or(starts.neg()).lanewise(LSHR, 63);
            words = words.or(any.lanewise(LSHL, WORD_NUMBERS.add((at - from) >>> 3)));
        }
        return words.reduceLanes(OR);
    }
}
