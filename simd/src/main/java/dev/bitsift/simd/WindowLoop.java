package dev.bitsift.simd;

import static dev.bitsift.simd.Vectors.BYTE;
import static dev.bitsift.simd.Vectors.BYTES;
import static dev.bitsift.simd.Vectors.INT;
import static dev.bitsift.simd.Vectors.LONG;
import static dev.bitsift.simd.Vectors.MASK;
import static dev.bitsift.simd.Vectors.SHORT;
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
import jdk.incubator.vector.VectorMask;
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
    private static final Class<? extends VectorMask<Short>> SHORT_MASK = SHORTS.maskType();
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
        ShortVector table = SHORT.cast(ShortVector.fromArray(SHORTS, filter.table, 0));
        ShortVector multiplier = SHORT.cast(ShortVector.broadcast(SHORTS, filter.multiplier));
        int offset = filter.offset;
        for (int at = from; at < to; at += BYTES) {
            ShortVector pairs =
                    SHORT.cast(BYTE.cast(LOAD.invokeExact(source, at + offset)).reinterpretAsShorts());
            ShortVector slots = SHORT.cast(SHORT.cast(pairs.mul(multiplier)).lanewise(LSHR, PairFilter.HASH_SHIFT));
            if (SHORT_MASK
                    .cast(SHORT.cast(slots.selectFrom(table)).compare(EQ, pairs))
                    .anyTrue()) {
                return at;
            }
        }
        return to;
    }

    private static int threeBytes(ByteFilter filter, Object source, int from, int to) throws Throwable {
        int offset0 = filter.offsets[0];
        int offset1 = filter.offsets[1];
        int offset2 = filter.offsets[2];
        ByteVector table0 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 0));
        ByteVector table1 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, BYTES));
        ByteVector table2 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 2 * BYTES));
        for (int at = from; at < to; at += BYTES) {
            ByteVector a = BYTE.cast(LOAD.invokeExact(source, at + offset0));
            ByteVector b = BYTE.cast(LOAD.invokeExact(source, at + offset1));
            ByteVector c = BYTE.cast(LOAD.invokeExact(source, at + offset2));
            ByteVector shifts = BYTE.cast(BYTE.cast(a.and(INDEX)).selectFrom(table0));
            shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(b.and(INDEX)).selectFrom(table1))));
            shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(c.and(INDEX)).selectFrom(table2))));
            if (MASK.cast(shifts.compare(NE, (byte) 0)).anyTrue()) {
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
        ByteVector table0 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 0));
        ByteVector table1 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, BYTES));
        ByteVector table2 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 2 * BYTES));
        ByteVector table3 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 3 * BYTES));
        ByteVector table4 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 4 * BYTES));
        ByteVector table5 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 5 * BYTES));
        for (int at = from; at < to; at += BYTES) {
            ByteVector a = BYTE.cast(LOAD.invokeExact(source, at + offset0));
            ByteVector b = BYTE.cast(LOAD.invokeExact(source, at + offset1));
            ByteVector c = BYTE.cast(LOAD.invokeExact(source, at + offset2));
            ByteVector d = BYTE.cast(LOAD.invokeExact(source, at + offset3));
            ByteVector e = BYTE.cast(LOAD.invokeExact(source, at + offset4));
            ByteVector f = BYTE.cast(LOAD.invokeExact(source, at + offset5));
            // x86 has no byte shift, so shift ints and mask.
            d = BYTE.cast(INT.cast(INT.cast(d.reinterpretAsInts()).lanewise(LSHR, ByteFilter.HIGH))
                    .reinterpretAsBytes());
            e = BYTE.cast(INT.cast(INT.cast(e.reinterpretAsInts()).lanewise(LSHR, ByteFilter.HIGH))
                    .reinterpretAsBytes());
            f = BYTE.cast(INT.cast(INT.cast(f.reinterpretAsInts()).lanewise(LSHR, ByteFilter.HIGH))
                    .reinterpretAsBytes());
            ByteVector shifts = BYTE.cast(BYTE.cast(a.and(INDEX)).selectFrom(table0));
            shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(b.and(INDEX)).selectFrom(table1))));
            shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(c.and(INDEX)).selectFrom(table2))));
            shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(d.and(INDEX)).selectFrom(table3))));
            shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(e.and(INDEX)).selectFrom(table4))));
            shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(f.and(INDEX)).selectFrom(table5))));
            if (MASK.cast(shifts.compare(NE, (byte) 0)).anyTrue()) {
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
            ByteVector bytes = BYTE.cast(LOAD.invokeExact(source, at + offset + q));
            ByteVector high =
                    BYTE.cast(INT.cast(INT.cast(bytes.reinterpretAsInts()).lanewise(LSHR, 4))
                            .reinterpretAsBytes());
            int table = 2 * NIBBLE_TABLE * q;
            ByteVector lowTable = BYTE.cast(ByteVector.fromArray(SPECIES, tables, table));
            ByteVector highTable = BYTE.cast(ByteVector.fromArray(SPECIES, tables, table + NIBBLE_TABLE));
            shifts = BYTE.cast(
                    BYTE.cast(shifts).and(BYTE.cast(BYTE.cast(bytes.and(NIBBLE)).selectFrom(lowTable))));
            shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(high.and(NIBBLE)).selectFrom(highTable))));
        }
        return MASK.cast(BYTE.cast(shifts).compare(NE, (byte) 0)).firstTrue();
    }

    @Override
    public long count(WindowKernel window, Object source, int from, int to) throws Throwable {
        byte[] tables = window.nibbleTables;
        int offset = window.offset;
        int usedBytes = window.usedBytes;
        IntVector total = BYTE.cast(ByteVector.zero(SPECIES)).reinterpretAsInts();
        for (int at = from; at < to; at += BYTES) {
            ByteVector shifts = ByteVector.broadcast(SPECIES, (byte) -1);
            for (int q = 0; q < usedBytes; q++) {
                ByteVector bytes = BYTE.cast(LOAD.invokeExact(source, at + offset + q));
                ByteVector high =
                        BYTE.cast(INT.cast(INT.cast(bytes.reinterpretAsInts()).lanewise(LSHR, 4))
                                .reinterpretAsBytes());
                int table = 2 * NIBBLE_TABLE * q;
                ByteVector lowTable = BYTE.cast(ByteVector.fromArray(SPECIES, tables, table));
                ByteVector highTable = BYTE.cast(ByteVector.fromArray(SPECIES, tables, table + NIBBLE_TABLE));
                shifts = BYTE.cast(BYTE.cast(shifts)
                        .and(BYTE.cast(BYTE.cast(bytes.and(NIBBLE)).selectFrom(lowTable))));
                shifts = BYTE.cast(
                        shifts.and(BYTE.cast(BYTE.cast(high.and(NIBBLE)).selectFrom(highTable))));
            }
            // A population count by halves, since JDK 17 has no BIT_COUNT.
            IntVector bits = INT.cast(BYTE.cast(shifts).reinterpretAsInts());
            bits = INT.cast(bits.sub(INT.cast(INT.cast(bits.lanewise(LSHR, 1)).and(0x55555555))));
            IntVector upper = INT.cast(INT.cast(bits.lanewise(LSHR, 2)).and(0x33333333));
            bits = INT.cast(INT.cast(bits.and(0x33333333)).add(upper));
            bits = INT.cast(INT.cast(bits.add(INT.cast(bits.lanewise(LSHR, 4)))).and(0x0F0F0F0F));
            bits = INT.cast(INT.cast(bits.mul(0x01010101)).lanewise(LSHR, 24));
            total = INT.cast(INT.cast(total).add(bits));
        }
        return INT.cast(total).reduceLanes(ADD);
    }

    @Override
    public long survey(WindowKernel window, Object source, int from, int to) throws Throwable {
        byte[] tables = window.nibbleTables;
        int offset = window.offset;
        int usedBytes = window.usedBytes;
        LongVector words = BYTE.cast(ByteVector.zero(SPECIES)).reinterpretAsLongs();
        for (int at = from; at < to; at += BYTES) {
            ByteVector shifts = ByteVector.broadcast(SPECIES, (byte) -1);
            for (int q = 0; q < usedBytes; q++) {
                ByteVector bytes = BYTE.cast(LOAD.invokeExact(source, at + offset + q));
                ByteVector high =
                        BYTE.cast(INT.cast(INT.cast(bytes.reinterpretAsInts()).lanewise(LSHR, 4))
                                .reinterpretAsBytes());
                int table = 2 * NIBBLE_TABLE * q;
                ByteVector lowTable = BYTE.cast(ByteVector.fromArray(SPECIES, tables, table));
                ByteVector highTable = BYTE.cast(ByteVector.fromArray(SPECIES, tables, table + NIBBLE_TABLE));
                shifts = BYTE.cast(BYTE.cast(shifts)
                        .and(BYTE.cast(BYTE.cast(bytes.and(NIBBLE)).selectFrom(lowTable))));
                shifts = BYTE.cast(
                        shifts.and(BYTE.cast(BYTE.cast(high.and(NIBBLE)).selectFrom(highTable))));
            }
            // The result is gathered in lanes, since JDK 17 boxes a mask to turn it into a long.
            LongVector starts = LONG.cast(BYTE.cast(shifts).reinterpretAsLongs());
            LongVector any =
                    LONG.cast(LONG.cast(starts.or(LONG.cast(starts.neg()))).lanewise(LSHR, 63));
            LongVector numbers = LONG.cast(WORD_NUMBERS.add((at - from) >>> 3));
            words = LONG.cast(LONG.cast(words).or(LONG.cast(any.lanewise(LSHL, numbers))));
        }
        return LONG.cast(words).reduceLanes(OR);
    }
}
