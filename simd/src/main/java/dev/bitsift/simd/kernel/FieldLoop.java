package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.HIGH;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.Pass;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/** {@link FieldFilter}: stops where all fields allow some shift. Each lane is a start byte, and each bit in it a shift. */
abstract class FieldLoop extends Loop {
    static final class Three extends FieldLoop {
        @Override
        ByteVector shifts(FieldFilter f, Object text, int at) throws Throwable {
            return low(f, 0, text, at).and(low(f, 1, text, at)).and(low(f, 2, text, at));
        }
    }

    static final class Six extends FieldLoop {
        @Override
        ByteVector shifts(FieldFilter f, Object text, int at) throws Throwable {
            ByteVector lows = low(f, 0, text, at).and(low(f, 1, text, at)).and(low(f, 2, text, at));
            return lows.and(high(f, 3, text, at)).and(high(f, 4, text, at)).and(high(f, 5, text, at));
        }
    }

    abstract ByteVector shifts(FieldFilter filter, Object text, int at) throws Throwable;

    @Override
    protected long turns(Pass pass, Object text, int from, int to) throws Throwable {
        for (int at = from; at < to; at += BYTES) {
            VectorMask<Byte> passing = shifts((FieldFilter) pass, text, at).compare(NE, (byte) 0);
            if (passing.anyTrue()) {
                return (long) at - from + first(passing);
            }
        }
        return (long) to - from;
    }

    static ByteVector low(FieldFilter filter, int field, Object text, int at) throws Throwable {
        return index(load(text, at + filter.bytes[field])).selectFrom(table(filter.tables, field));
    }

    static ByteVector high(FieldFilter filter, int field, Object text, int at) throws Throwable {
        return index(down(load(text, at + filter.bytes[field]), HIGH)).selectFrom(table(filter.tables, field));
    }
}
