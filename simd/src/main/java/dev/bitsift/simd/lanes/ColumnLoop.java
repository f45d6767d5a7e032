package dev.bitsift.simd.lanes;

import static dev.bitsift.simd.jvm.Vectors.BYTE;
import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.LONG;
import static dev.bitsift.simd.jvm.Vectors.MASK;
import static dev.bitsift.simd.jvm.Vectors.SPECIES;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.bitsift.simd.jvm.Loops;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Stops at a turn in which some row matches in the first two {@link Columns}. It compares all rows without a branch.
 *
 * <p>The lanes are fields of longs, so that one loop serves every k. A lane of {@code d = text & mask ^ patt} is zero
 * where the blocks match, and there is one just if {@code (d - low) & ~d & top} is not zero, where {@code low} and
 * {@code top} hold each lane's lowest and highest bit.
 */
final class ColumnLoop implements Columns.Loop {
    private static final Loops.Constants CONSTANTS = Loops.Constants.of(MethodHandles.lookup());
    private static final Class<?> SOURCE = CONSTANTS.source();
    private static final MethodHandle LOAD = CONSTANTS.loader();
    private static final MethodHandle TOUCH = CONSTANTS.toucher();
    private static final VectorSpecies<Long> LONGS = SPECIES.withLanes(long.class);

    @Override
    public int find(Columns columns, Object given, int from, int to) throws Throwable {
        if (from == to) {
            return 0;
        }
        Object source = SOURCE.cast(given);
        TOUCH.invokeExact(source, to + columns.overrun - 1);
        int k = columns.k;
        int[] offsets = columns.offsets;
        long[] patt = columns.patt;
        long[] mask = columns.mask;
        LongVector low = LONG.cast(LongVector.broadcast(LONGS, columns.lowBits));
        LongVector top = LONG.cast(LongVector.broadcast(LONGS, columns.lowBits << (k - 1)));
        for (int at = from; at < to; at += Columns.TURN) {
            LongVector a0 = LONG.cast(
                    BYTE.cast(LOAD.invokeExact(source, at + offsets[0])).reinterpretAsLongs());
            LongVector b0 = LONG.cast(
                    BYTE.cast(LOAD.invokeExact(source, at + offsets[1])).reinterpretAsLongs());
            LongVector a1 = LONG.cast(
                    BYTE.cast(LOAD.invokeExact(source, at + BYTES + offsets[0])).reinterpretAsLongs());
            LongVector b1 = LONG.cast(
                    BYTE.cast(LOAD.invokeExact(source, at + BYTES + offsets[1])).reinterpretAsLongs());
            LongVector any = LONG.cast(LongVector.broadcast(LONGS, 0));
            for (int i = 0; i < k; i++) {
                LongVector pattA = LONG.cast(LongVector.broadcast(LONGS, patt[i]));
                LongVector maskA = LONG.cast(LongVector.broadcast(LONGS, mask[i]));
                LongVector pattB = LONG.cast(LongVector.broadcast(LONGS, patt[k + i]));
                LongVector maskB = LONG.cast(LongVector.broadcast(LONGS, mask[k + i]));
                LongVector d0 = LONG.cast(LONG.cast(LONG.cast(a0.and(maskA)).lanewise(XOR, pattA))
                        .or(LONG.cast(LONG.cast(b0.and(maskB)).lanewise(XOR, pattB))));
                LongVector d1 = LONG.cast(LONG.cast(LONG.cast(a1.and(maskA)).lanewise(XOR, pattA))
                        .or(LONG.cast(LONG.cast(b1.and(maskB)).lanewise(XOR, pattB))));
                LongVector z0 =
                        LONG.cast(LONG.cast(LONG.cast(d0.sub(low)).or(d0)).lanewise(XOR, d0));
                LongVector z1 =
                        LONG.cast(LONG.cast(LONG.cast(d1.sub(low)).or(d1)).lanewise(XOR, d1));
                any = LONG.cast(LONG.cast(LONG.cast(any).or(z0)).or(z1));
            }
            if (MASK.cast(BYTE.cast(LONG.cast(LONG.cast(any).and(top)).reinterpretAsBytes())
                            .compare(NE, (byte) 0))
                    .anyTrue()) {
                return at - from;
            }
        }
        return to - from;
    }
}
