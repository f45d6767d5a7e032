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

import dev.bitsift.simd.jvm.Loops;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;

/** The vector code of {@link ByteFilter}. Each lane is a start byte, and each bit in it a shift. */
final class ByteLoop extends Pass.Loop {
    static final int WITH_HIGH_BITS = 1;

    private static final Loops.Constants CONSTANTS = Loops.Constants.of(MethodHandles.lookup());
    private static final Class<?> SOURCE = CONSTANTS.source();
    private static final MethodHandle LOAD = CONSTANTS.loader();
    private static final MethodHandle TOUCH = CONSTANTS.toucher();
    private static final boolean SIX = CONSTANTS.variant() == WITH_HIGH_BITS;
    private static final int FOURTH = SIX ? 3 : 0;
    private static final byte NIBBLE = 15;
    private static final byte INDEX = (byte) (BYTES - 1);

    // Where (AND over i of tables[i][the low or high bits of text[at + bytes[i]]]) != 0, tests the whole window as
    // WholeWindowLoop does, and stops if that passes too.
    @Override
    long run(Pass pass, Object given, int from, int to) throws Throwable {
        if (from == to) {
            return 0;
        }
        Object source = SOURCE.cast(given);
        TOUCH.invokeExact(source, to + pass.overrun - 1);
        ByteFilter filter = (ByteFilter) pass;
        int byte0 = filter.bytes[0];
        int byte1 = filter.bytes[1];
        int byte2 = filter.bytes[2];
        int byte3 = filter.bytes[FOURTH];
        int byte4 = filter.bytes[FOURTH + 1];
        int byte5 = filter.bytes[FOURTH + 2];
        ByteVector table0 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 0));
        ByteVector table1 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, BYTES));
        ByteVector table2 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 2 * BYTES));
        ByteVector table3 = SIX ? BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 3 * BYTES)) : table0;
        ByteVector table4 = SIX ? BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 4 * BYTES)) : table0;
        ByteVector table5 = SIX ? BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 5 * BYTES)) : table0;
        for (int next = from; ; ) {
            int at = next;
            // A loop of its own, because C2 takes the bounds checks only out of an innermost one,
            // whose exits do not meet.
            for (; ; at += BYTES) {
                if (at >= to) {
                    return (long) to - from;
                }
                ByteVector a = BYTE.cast(LOAD.invokeExact(source, at + byte0));
                ByteVector b = BYTE.cast(LOAD.invokeExact(source, at + byte1));
                ByteVector c = BYTE.cast(LOAD.invokeExact(source, at + byte2));
                ByteVector shifts = BYTE.cast(BYTE.cast(a.and(INDEX)).selectFrom(table0));
                shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(b.and(INDEX)).selectFrom(table1))));
                shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(c.and(INDEX)).selectFrom(table2))));
                if (SIX) {
                    // x86 has no byte shift, so shift ints and mask.
                    IntVector d = INT.cast(
                            BYTE.cast(LOAD.invokeExact(source, at + byte3)).reinterpretAsInts());
                    IntVector e = INT.cast(
                            BYTE.cast(LOAD.invokeExact(source, at + byte4)).reinterpretAsInts());
                    IntVector f = INT.cast(
                            BYTE.cast(LOAD.invokeExact(source, at + byte5)).reinterpretAsInts());
                    a = BYTE.cast(INT.cast(d.lanewise(LSHR, ByteFilter.HIGH)).reinterpretAsBytes());
                    b = BYTE.cast(INT.cast(e.lanewise(LSHR, ByteFilter.HIGH)).reinterpretAsBytes());
                    c = BYTE.cast(INT.cast(f.lanewise(LSHR, ByteFilter.HIGH)).reinterpretAsBytes());
                    shifts = BYTE.cast(
                            shifts.and(BYTE.cast(BYTE.cast(a.and(INDEX)).selectFrom(table3))));
                    shifts = BYTE.cast(
                            shifts.and(BYTE.cast(BYTE.cast(b.and(INDEX)).selectFrom(table4))));
                    shifts = BYTE.cast(
                            shifts.and(BYTE.cast(BYTE.cast(c.and(INDEX)).selectFrom(table5))));
                }
                if (MASK.cast(shifts.compare(NE, (byte) 0)).anyTrue()) {
                    break;
                }
            }
            next = at + BYTES;
            ByteVector shifts = BYTE.cast(ByteVector.broadcast(SPECIES, (byte) -1));
            for (int q = 0; q <= filter.overrun; q++) {
                ByteVector low = BYTE.cast(LOAD.invokeExact(source, at + q));
                ByteVector high =
                        BYTE.cast(INT.cast(INT.cast(low.reinterpretAsInts()).lanewise(LSHR, 4))
                                .reinterpretAsBytes());
                int table = 2 * WholeWindow.NIBBLE_TABLE * q;
                ByteVector lowTable = BYTE.cast(ByteVector.fromArray(SPECIES, filter.nibbles, table));
                ByteVector highTable =
                        BYTE.cast(ByteVector.fromArray(SPECIES, filter.nibbles, table + WholeWindow.NIBBLE_TABLE));
                shifts = BYTE.cast(BYTE.cast(shifts)
                        .and(BYTE.cast(BYTE.cast(low.and(NIBBLE)).selectFrom(lowTable))));
                shifts = BYTE.cast(
                        shifts.and(BYTE.cast(BYTE.cast(high.and(NIBBLE)).selectFrom(highTable))));
            }
            shifts = BYTE.cast(shifts);
            if (MASK.cast(shifts.compare(NE, (byte) 0)).anyTrue()) {
                ByteVector signs =
                        BYTE.cast(BYTE.cast(shifts.or(BYTE.cast(shifts.neg()))).and(Byte.MIN_VALUE));
                return (long) at - from + (BYTE.cast(signs.or(LANE_NUMBERS)).reduceLanes(MIN) & INDEX);
            }
        }
    }
}
