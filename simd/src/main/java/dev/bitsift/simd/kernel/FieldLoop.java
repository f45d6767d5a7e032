package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.HIGH;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/**
 * The loop of a {@link FieldPrefilter} on its most selective fields. It finds a candidate where the first six, and then
 * any others, allow some shift. Each lane is a start byte, and each bit in it a shift.
 */
final class FieldLoop extends Loop {
    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        FieldPrefilter prefilter = (FieldPrefilter) input;
        // Counting from 0 lets C2 keep a pointer for each field. With a counter that starts elsewhere, it spills the
        // counter.
        for (int done = 0; done < to - from; done += BYTES) {
            ByteVector shifts = sixFields(prefilter, 0, text, from + done);
            if (shifts.compare(NE, (byte) 0).anyTrue()) {
                if (prefilter.bytes.length > 6) {
                    shifts = shifts.and(sixFields(prefilter, 6, text, from + done));
                }
                VectorMask<Byte> passing = shifts.compare(NE, (byte) 0);
                if (passing.anyTrue()) {
                    return (long) done + first(passing);
                }
            }
        }
        return (long) to - from;
    }

    /** Returns the shifts that six fields allow, from the n-th on. */
    private static ByteVector sixFields(FieldPrefilter f, int n, Object text, int at) throws Throwable {
        ByteVector lows = low(f, n, text, at).and(low(f, n + 1, text, at)).and(low(f, n + 2, text, at));
        return lows.and(high(f, n + 3, text, at)).and(high(f, n + 4, text, at)).and(high(f, n + 5, text, at));
    }

    private static ByteVector low(FieldPrefilter prefilter, int n, Object text, int at) throws Throwable {
        return index(load(text, at + prefilter.bytes[n])).selectFrom(table(prefilter.tables, n));
    }

    private static ByteVector high(FieldPrefilter prefilter, int n, Object text, int at) throws Throwable {
        return index(down(load(text, at + prefilter.bytes[n]), HIGH)).selectFrom(table(prefilter.tables, n));
    }
}
