package dev.bitsift.simd.lanes;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.LONGS;

import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.LongVector;

/**
 * Finds the first iteration in which some row matches in the first two {@link Columns}, as a prefilter for
 * {@link RowLoop}. It compares all rows without a branch.
 */
final class ColumnLoop extends ColumnsLoop {
    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        Columns columns = ((Columns.Lanes) input).columns;
        int k = columns.k;
        for (int at = from; at < to; at += Columns.ITERATION_BYTES) {
            LongVector a0 = blocks(text, at + columns.offsets[0]);
            LongVector b0 = blocks(text, at + columns.offsets[1]);
            LongVector a1 = blocks(text, at + BYTES + columns.offsets[0]);
            LongVector b1 = blocks(text, at + BYTES + columns.offsets[1]);
            LongVector any = LongVector.broadcast(LONGS, 0);
            for (int i = 0; i < k; i++) {
                LongVector d0 = differing(a0, columns, i).or(differing(b0, columns, k + i));
                LongVector d1 = differing(a1, columns, i).or(differing(b1, columns, k + i));
                any = any.or(zeros(d0, columns)).or(zeros(d1, columns));
            }
            if (anyTopBit(any, columns)) {
                return (long) at - from;
            }
        }
        return (long) to - from;
    }
}
