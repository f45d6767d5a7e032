package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.LONGS;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.LongVector;

/**
 * The loop of {@link WholeWindow#BITMAP}, which returns a bit for each eight bytes in which a start passes. It uses no
 * mask, because JDK 17 would box one to give its bits.
 */
final class BitmapLoop extends WindowLoop {
    private static final LongVector WORD_BITS =
            LongVector.fromArray(LONGS, new long[] {1, 2, 4, 8, 16, 32, 64, 128}, 0);

    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        // This avoids zero(), which is a constant object. Merging that into a loop variable boxes the variable.
        LongVector words = LongVector.broadcast(LONGS, 0);
        for (int at = from; at < to; at += BYTES) {
            LongVector starts = asLongs(shifts(input, text, at));
            LongVector any = starts.or(starts.neg()).lanewise(LSHR, 63).neg();
            words = words.add(any.and(WORD_BITS.lanewise(LSHL, (at - from) >>> 3)));
        }
        return words.reduceLanes(ADD);
    }
}
