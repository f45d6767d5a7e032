package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;

import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/**
 * The loop of {@link RowPrefilter#TWO_BYTES}. It finds a candidate where the key and the byte beside it are those of the
 * key's row.
 */
final class TwoBytesLoop extends Loop {
    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        RowPrefilter prefilter = (RowPrefilter) input;
        ByteVector keys = table(prefilter.tables, 0);
        ByteVector others = table(prefilter.tables, 1);
        for (int at = from; at < to; at += BYTES) {
            ByteVector key = load(text, at + prefilter.key);
            ByteVector other = load(text, at + prefilter.other);
            ByteVector row = index(key.add(down(key, prefilter.hash.shift()).and((byte) prefilter.hash.mask())));
            VectorMask<Byte> passing =
                    row.selectFrom(keys).eq(key).and(row.selectFrom(others).eq(other));
            if (passing.anyTrue()) {
                return (long) at - from + first(passing);
            }
        }
        return (long) to - from;
    }
}
