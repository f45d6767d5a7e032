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

/**
 * The vector code of {@link ErrorKernel}. Each lane is a start byte, and each bit in it a shift. The counters are sliced
 * across five vectors, each of which holds one bit of every start's counter.
 */
final class ErrorLoop extends Pass.Loop {
    private static final Loops.Constants CONSTANTS = Loops.Constants.of(MethodHandles.lookup());
    private static final Class<?> SOURCE = CONSTANTS.source();
    private static final MethodHandle LOAD = CONSTANTS.loader();
    private static final MethodHandle TOUCH = CONSTANTS.toucher();
    private static final byte INDEX = (byte) (BYTES - 1);

    // counter = 31 - maxErrors + SUM over groups of tables[group][its bits of the text];
    // stop where it does not overflow
    @Override
    long run(Pass pass, Object given, int from, int to) throws Throwable {
        if (from == to) {
            return 0;
        }
        Object source = SOURCE.cast(given);
        TOUCH.invokeExact(source, to + pass.overrun - 1);
        ErrorKernel kernel = (ErrorKernel) pass;
        int[] bytes = kernel.bytes;
        byte[] tables = kernel.tables;
        int initial = ErrorKernel.MAX_ERRORS - kernel.maxErrors;
        for (int at = from; at < to; at += BYTES) {
            ByteVector ones = BYTE.cast(ByteVector.broadcast(SPECIES, (byte) -(initial & 1)));
            ByteVector twos = BYTE.cast(ByteVector.broadcast(SPECIES, (byte) -((initial >>> 1) & 1)));
            ByteVector fours = BYTE.cast(ByteVector.broadcast(SPECIES, (byte) -((initial >>> 2) & 1)));
            ByteVector eights = BYTE.cast(ByteVector.broadcast(SPECIES, (byte) -((initial >>> 3) & 1)));
            ByteVector sixteens = BYTE.cast(ByteVector.broadcast(SPECIES, (byte) -((initial >>> 4) & 1)));
            ByteVector overflowed = BYTE.cast(ByteVector.broadcast(SPECIES, (byte) 0));
            for (int i = 0; i < bytes.length; i += 2) {
                ByteVector a = BYTE.cast(LOAD.invokeExact(source, at + bytes[i]));
                ByteVector b = BYTE.cast(LOAD.invokeExact(source, at + bytes[i + 1]));
                ByteVector highA =
                        BYTE.cast(INT.cast(INT.cast(a.reinterpretAsInts()).lanewise(LSHR, ByteFilter.HIGH))
                                .reinterpretAsBytes());
                ByteVector highB =
                        BYTE.cast(INT.cast(INT.cast(b.reinterpretAsInts()).lanewise(LSHR, ByteFilter.HIGH))
                                .reinterpretAsBytes());
                int table = 2 * BYTES * i;
                ByteVector d0 = BYTE.cast(
                        BYTE.cast(a.and(INDEX)).selectFrom(BYTE.cast(ByteVector.fromArray(SPECIES, tables, table))));
                ByteVector d1 = BYTE.cast(BYTE.cast(highA.and(INDEX))
                        .selectFrom(BYTE.cast(ByteVector.fromArray(SPECIES, tables, table + BYTES))));
                ByteVector d2 = BYTE.cast(BYTE.cast(b.and(INDEX))
                        .selectFrom(BYTE.cast(ByteVector.fromArray(SPECIES, tables, table + 2 * BYTES))));
                ByteVector d3 = BYTE.cast(BYTE.cast(highB.and(INDEX))
                        .selectFrom(BYTE.cast(ByteVector.fromArray(SPECIES, tables, table + 3 * BYTES))));

                // Three full adders, then two half adders.
                ByteVector odd = BYTE.cast(d0.lanewise(XOR, d1));
                ByteVector twosA = BYTE.cast(BYTE.cast(d0.and(d1)).or(BYTE.cast(odd.and(BYTE.cast(ones)))));
                ones = BYTE.cast(odd.lanewise(XOR, BYTE.cast(ones)));
                odd = BYTE.cast(d2.lanewise(XOR, d3));
                ByteVector twosB = BYTE.cast(BYTE.cast(d2.and(d3)).or(BYTE.cast(odd.and(ones))));
                ones = BYTE.cast(odd.lanewise(XOR, ones));
                odd = BYTE.cast(twosA.lanewise(XOR, twosB));
                ByteVector intoFours = BYTE.cast(BYTE.cast(twosA.and(twosB)).or(BYTE.cast(odd.and(BYTE.cast(twos)))));
                twos = BYTE.cast(odd.lanewise(XOR, BYTE.cast(twos)));
                ByteVector intoEights = BYTE.cast(intoFours.and(BYTE.cast(fours)));
                fours = BYTE.cast(intoFours.lanewise(XOR, BYTE.cast(fours)));
                ByteVector intoSixteens = BYTE.cast(intoEights.and(BYTE.cast(eights)));
                eights = BYTE.cast(intoEights.lanewise(XOR, BYTE.cast(eights)));
                overflowed = BYTE.cast(
                        BYTE.cast(intoSixteens.and(BYTE.cast(sixteens))).or(BYTE.cast(overflowed)));
                sixteens = BYTE.cast(intoSixteens.lanewise(XOR, BYTE.cast(sixteens)));
            }
            if (MASK.cast(BYTE.cast(overflowed).compare(NE, (byte) -1)).anyTrue()) {
                ByteVector shifts = BYTE.cast(BYTE.cast(overflowed).lanewise(XOR, (byte) -1));
                ByteVector signs =
                        BYTE.cast(BYTE.cast(shifts.or(BYTE.cast(shifts.neg()))).and(Byte.MIN_VALUE));
                return (long) at - from + (BYTE.cast(signs.or(LANE_NUMBERS)).reduceLanes(MIN) & INDEX);
            }
        }
        return (long) to - from;
    }
}
