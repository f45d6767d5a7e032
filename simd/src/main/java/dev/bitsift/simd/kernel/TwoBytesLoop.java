package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;

import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.Pass;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/**
 * The loop of {@link RowFilter#TWO_BYTES}. It finds a candidate where the key and the byte beside it are those of the
 * key's row.
 */
final class TwoBytesLoop extends Loop {
    @Override
    protected long turns(Pass pass, Object text, int from, int to) throws Throwable {
        RowFilter filter = (RowFilter) pass;
        ByteVector keys = table(filter.tables, 0);
        ByteVector others = table(filter.tables, 1);
        for (int at = from; at < to; at += BYTES) {
            ByteVector key = load(text, at + filter.key);
            ByteVector other = load(text, at + filter.other);
            ByteVector row = index(key.add(down(key, filter.hash.shift()).and((byte) filter.hash.mask())));
            VectorMask<Byte> passing =
                    row.selectFrom(keys).eq(key).and(row.selectFrom(others).eq(other));
            if (passing.anyTrue()) {
                return (long) at - from + first(passing);
            }
        }
        return (long) to - from;
    }
}
