package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.HIGH;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/**
 * The loop of {@link SetKernel}. It finds a candidate where, for either group of patterns, all eight hashes of three
 * bytes allow some shift. Each lane is a start byte, and each bit in it a shift.
 */
final class SetLoop extends Loop {
    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        byte[] tables = ((SetKernel) input).tables;
        for (int at = from; at < to; at += BYTES) {
            ByteVector a = load(text, at);
            ByteVector b = load(text, at + 1);
            ByteVector c = load(text, at + 2);
            ByteVector h0 = index(a);
            ByteVector h1 = index(b);
            ByteVector h2 = index(c);
            ByteVector highA = index(down(a, HIGH));
            ByteVector highB = index(down(b, HIGH));
            ByteVector highC = index(down(c, HIGH));
            ByteVector h3 = xor(highA, h1);
            ByteVector h4 = xor(highB, h2);
            ByteVector h5 = xor(highC, h0);
            ByteVector h6 = xor(highA, highB);
            ByteVector h7 = xor(highB, highC);
            ByteVector first = allowed(tables, 0, h0, h1, h2, h3).and(allowed(tables, 4, h4, h5, h6, h7));
            ByteVector second = allowed(tables, 8, h0, h1, h2, h3).and(allowed(tables, 12, h4, h5, h6, h7));
            VectorMask<Byte> passing = first.or(second).compare(NE, (byte) 0);
            if (passing.anyTrue()) {
                return (long) at - from + first(passing);
            }
        }
        return (long) to - from;
    }

    /** Returns the shifts that four hashes allow, by the four tables from the n-th on. */
    private static ByteVector allowed(byte[] tables, int n, ByteVector a, ByteVector b, ByteVector c, ByteVector d) {
        return a.selectFrom(table(tables, n))
                .and(b.selectFrom(table(tables, n + 1)))
                .and(c.selectFrom(table(tables, n + 2)))
                .and(d.selectFrom(table(tables, n + 3)));
    }
}
