package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTE;
import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.INT;
import static dev.bitsift.simd.jvm.Vectors.LONG;
import static dev.bitsift.simd.jvm.Vectors.SPECIES;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.bitsift.simd.jvm.Loops;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector code of {@link WholeWindow}. Each lane is a start byte, and each bit in it a shift. */
final class WholeWindowLoop extends Pass.Loop {
    static final int COUNTING = 1;

    private static final Loops.Constants CONSTANTS = Loops.Constants.of(MethodHandles.lookup());
    private static final Class<?> SOURCE = CONSTANTS.source();
    private static final MethodHandle LOAD = CONSTANTS.loader();
    private static final MethodHandle TOUCH = CONSTANTS.toucher();
    private static final boolean COUNTS = CONSTANTS.variant() == COUNTING;
    private static final VectorSpecies<Long> LONGS = SPECIES.withLanes(long.class);
    private static final LongVector WORD_BITS =
            LongVector.fromArray(LONGS, new long[] {1, 2, 4, 8, 16, 32, 64, 128}, 0);
    private static final byte NIBBLE = 15;

    // shifts = AND over q of low[q][text[at + q] & 15] & high[q][text[at + q] >>> 4]
    @Override
    long run(Pass window, Object given, int from, int to) throws Throwable {
        if (from == to) {
            return 0;
        }
        Object source = SOURCE.cast(given);
        TOUCH.invokeExact(source, to + window.overrun - 1);
        byte[] tables = ((WholeWindow) window).tables;
        int lastByte = window.overrun;
        // Not zero(), which is a constant object: merging that into a loop variable boxes it.
        LongVector result = LONG.cast(LongVector.broadcast(LONGS, 0));
        for (int at = from; at < to; at += BYTES) {
            ByteVector shifts = ByteVector.broadcast(SPECIES, (byte) -1);
            for (int q = 0; q <= lastByte; q++) {
                ByteVector bytes = BYTE.cast(LOAD.invokeExact(source, at + q));
                ByteVector high =
                        BYTE.cast(INT.cast(INT.cast(bytes.reinterpretAsInts()).lanewise(LSHR, 4))
                                .reinterpretAsBytes());
                int table = 2 * WholeWindow.NIBBLE_TABLE * q;
                ByteVector lowTable = BYTE.cast(ByteVector.fromArray(SPECIES, tables, table));
                ByteVector highTable =
                        BYTE.cast(ByteVector.fromArray(SPECIES, tables, table + WholeWindow.NIBBLE_TABLE));
                shifts = BYTE.cast(BYTE.cast(shifts)
                        .and(BYTE.cast(BYTE.cast(bytes.and(NIBBLE)).selectFrom(lowTable))));
                shifts = BYTE.cast(
                        shifts.and(BYTE.cast(BYTE.cast(high.and(NIBBLE)).selectFrom(highTable))));
            }
            LongVector part;
            if (COUNTS) {
                // part = bitCount(shifts) in each int, by halves, since JDK 17 has no BIT_COUNT
                IntVector bits = INT.cast(BYTE.cast(shifts).reinterpretAsInts());
                bits = INT.cast(
                        bits.sub(INT.cast(INT.cast(bits.lanewise(LSHR, 1)).and(0x55555555))));
                IntVector upper = INT.cast(INT.cast(bits.lanewise(LSHR, 2)).and(0x33333333));
                bits = INT.cast(INT.cast(bits.and(0x33333333)).add(upper));
                bits = INT.cast(
                        INT.cast(bits.add(INT.cast(bits.lanewise(LSHR, 4)))).and(0x0F0F0F0F));
                part = LONG.cast(INT.cast(INT.cast(bits.mul(0x01010101)).lanewise(LSHR, 24))
                        .reinterpretAsLongs());
            } else {
                // part = (word != 0 ? 1 : 0) << its number, since JDK 17 boxes a mask to turn it into a long
                LongVector starts = LONG.cast(BYTE.cast(shifts).reinterpretAsLongs());
                LongVector any =
                        LONG.cast(LONG.cast(starts.or(LONG.cast(starts.neg()))).lanewise(LSHR, 63));
                part = LONG.cast(LONG.cast(any.neg()).and(LONG.cast(WORD_BITS.lanewise(LSHL, (at - from) >>> 3))));
            }
            result = LONG.cast(LONG.cast(result).add(part));
        }
        long sum = LONG.cast(result).reduceLanes(ADD);
        return COUNTS ? (int) sum + (sum >>> 32) : sum;
    }
}
