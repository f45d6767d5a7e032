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
 * Stops at a turn in which a match starts. It compares one row with one vector of starts, column by column, for as long as
 * any lane matches. {@link ColumnLoop} explains the test.
 */
final class RowLoop implements Columns.Loop {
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
        for (int at = from; at < to; at += BYTES) {
            for (int i = 0; i < k; i++) {
                LongVector d = LONG.cast(LongVector.broadcast(LONGS, 0));
                for (int c = 0; ; ) {
                    LongVector t = LONG.cast(
                            BYTE.cast(LOAD.invokeExact(source, at + offsets[c])).reinterpretAsLongs());
                    t = LONG.cast(t.and(LONG.cast(LongVector.broadcast(LONGS, mask[k * c + i]))));
                    t = LONG.cast(t.lanewise(XOR, LONG.cast(LongVector.broadcast(LONGS, patt[k * c + i]))));
                    d = LONG.cast(LONG.cast(d).or(t));
                    LongVector z =
                            LONG.cast(LONG.cast(LONG.cast(d.sub(low)).or(d)).lanewise(XOR, d));
                    // One column alone passes too often for a branch on it to be predicted.
                    if (c > 0
                            && !MASK.cast(BYTE.cast(LONG.cast(z.and(top)).reinterpretAsBytes())
                                            .compare(NE, (byte) 0))
                                    .anyTrue()) {
                        break;
                    }
                    if (++c == offsets.length) {
                        return (at - from) & -Columns.TURN;
                    }
                }
            }
        }
        return to - from;
    }
}
