package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;

import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/**
 * The loop of {@link RowPrefilter#ENDS}. It finds a candidate where the key, and the pattern's bits before and after it,
 * are those of the key's row.
 */
final class EndsLoop extends Loop {
    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        RowPrefilter prefilter = (RowPrefilter) input;
        ByteVector keys = table(prefilter.tables, 0);
        ByteVector pattEnds = table(prefilter.tables, 1);
        ByteVector masks = table(prefilter.tables, 2);
        for (int at = from; at < to; at += BYTES) {
            ByteVector before = load(text, at);
            ByteVector key = load(text, at + 1);
            ByteVector after = load(text, at + 2);
            ByteVector row = index(key.add(down(key, prefilter.hash.shift()).and((byte) prefilter.hash.mask())));
            ByteVector ends = xor(xor(before, after).and(row.selectFrom(masks)), after);
            VectorMask<Byte> passing =
                    row.selectFrom(keys).eq(key).and(row.selectFrom(pattEnds).eq(ends));
            if (passing.anyTrue()) {
                return (long) at - from + first(passing);
            }
        }
        return (long) to - from;
    }
}
