package dev.bitsift.simd.lanes;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.LONGS;

import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.LongVector;

/**
 * Finds the first vector in which a match starts. It compares each row, column by column, for as long as any lane
 * matches.
 */
final class RowLoop extends ColumnsLoop {
    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        Columns columns = ((Columns.Lanes) input).columns;
        int[] offsets = columns.offsets;
        int k = columns.k;
        for (int at = from; at < to; at += BYTES) {
            for (int i = 0; i < k; i++) {
                LongVector d = LongVector.broadcast(LONGS, 0);
                for (int c = 0; ; ) {
                    d = d.or(differing(blocks(text, at + offsets[c]), columns, k * c + i));
                    // The first column is not tested alone, because it matches too often for the branch to be
                    // predicted.
                    if (c > 0 && !anyTopBit(zeros(d, columns), columns)) {
                        break;
                    }
                    if (++c == offsets.length) {
                        return (long) at - from;
                    }
                }
            }
        }
        return (long) to - from;
    }
}
