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
final class ByteLoop implements Pass.Loop {
    static final int ALWAYS_SIX = 1;

    private static final Loops.Constants CONSTANTS = Loops.Constants.of(MethodHandles.lookup());
    private static final MethodHandle LOAD = CONSTANTS.loader();
    private static final MethodHandle TOUCH = CONSTANTS.toucher();
    private static final boolean SIX = CONSTANTS.variant() == ALWAYS_SIX;
    private static final byte INDEX = (byte) (BYTES - 1);

    // stop where (AND over i of tables[i][the low or high bits of text[at + bytes[i]]]) != 0
    @Override
    public long run(Pass pass, Object source, int from, int to) throws Throwable {
        if (from == to) {
            return 0;
        }
        TOUCH.invokeExact(source, to + pass.overrun - 1);
        ByteFilter filter = (ByteFilter) pass;
        int byte0 = filter.bytes[0];
        int byte1 = filter.bytes[1];
        int byte2 = filter.bytes[2];
        int byte3 = filter.bytes[3];
        int byte4 = filter.bytes[4];
        int byte5 = filter.bytes[5];
        ByteVector table0 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 0));
        ByteVector table1 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, BYTES));
        ByteVector table2 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 2 * BYTES));
        ByteVector table3 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 3 * BYTES));
        ByteVector table4 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 4 * BYTES));
        ByteVector table5 = BYTE.cast(ByteVector.fromArray(SPECIES, filter.tables, 5 * BYTES));
        for (int at = from; at < to; at += BYTES) {
            ByteVector a = BYTE.cast(LOAD.invokeExact(source, at + byte0));
            ByteVector b = BYTE.cast(LOAD.invokeExact(source, at + byte1));
            ByteVector c = BYTE.cast(LOAD.invokeExact(source, at + byte2));
            ByteVector shifts = BYTE.cast(BYTE.cast(a.and(INDEX)).selectFrom(table0));
            shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(b.and(INDEX)).selectFrom(table1))));
            shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(c.and(INDEX)).selectFrom(table2))));
            if (SIX || MASK.cast(shifts.compare(NE, (byte) 0)).anyTrue()) {
                // x86 has no byte shift, so shift ints and mask.
                IntVector d =
                        INT.cast(BYTE.cast(LOAD.invokeExact(source, at + byte3)).reinterpretAsInts());
                IntVector e =
                        INT.cast(BYTE.cast(LOAD.invokeExact(source, at + byte4)).reinterpretAsInts());
                IntVector f =
                        INT.cast(BYTE.cast(LOAD.invokeExact(source, at + byte5)).reinterpretAsInts());
                a = BYTE.cast(INT.cast(d.lanewise(LSHR, ByteFilter.HIGH)).reinterpretAsBytes());
                b = BYTE.cast(INT.cast(e.lanewise(LSHR, ByteFilter.HIGH)).reinterpretAsBytes());
                c = BYTE.cast(INT.cast(f.lanewise(LSHR, ByteFilter.HIGH)).reinterpretAsBytes());
                shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(a.and(INDEX)).selectFrom(table3))));
                shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(b.and(INDEX)).selectFrom(table4))));
                shifts = BYTE.cast(shifts.and(BYTE.cast(BYTE.cast(c.and(INDEX)).selectFrom(table5))));
                if (MASK.cast(shifts.compare(NE, (byte) 0)).anyTrue()) {
                    ByteVector signs = BYTE.cast(
                            BYTE.cast(shifts.or(BYTE.cast(shifts.neg()))).and(Byte.MIN_VALUE));
                    return (long) at - from + (BYTE.cast(signs.or(LANE_NUMBERS)).reduceLanes(MIN) & INDEX);
                }
            }
        }
        return (long) to - from;
    }
}
