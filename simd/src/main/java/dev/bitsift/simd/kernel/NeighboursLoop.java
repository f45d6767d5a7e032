package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.HIGH;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/**
 * The loop of a {@link FieldPrefilter} on three neighbouring bytes. It finds a candidate where their low fields, and then
 * their high ones, allow some shift. Each lane is a start byte, and each bit in it a shift.
 */
final class NeighboursLoop extends Loop {
    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        byte[] tables = ((FieldPrefilter) input).tables;
        ByteVector lowA = table(tables, 0);
        ByteVector lowB = table(tables, 1);
        ByteVector lowC = table(tables, 2);
        ByteVector highA = table(tables, 3);
        ByteVector highB = table(tables, 4);
        ByteVector highC = table(tables, 5);
        for (int at = from; at < to; at += BYTES) {
            ByteVector a = load(text, at);
            ByteVector b = load(text, at + 1);
            ByteVector c = load(text, at + 2);
            ByteVector shifts = lookUp(a, lowA).and(lookUp(b, lowB)).and(lookUp(c, lowC));
            if (shifts.compare(NE, (byte) 0).anyTrue()) {
                ByteVector highs = lookUp(down(a, HIGH), highA)
                        .and(lookUp(down(b, HIGH), highB))
                        .and(lookUp(down(c, HIGH), highC));
                VectorMask<Byte> passing = shifts.and(highs).compare(NE, (byte) 0);
                if (passing.anyTrue()) {
                    return (long) at - from + first(passing);
                }
            }
        }
        return (long) to - from;
    }

    private static ByteVector lookUp(ByteVector bytes, ByteVector table) {
        return index(bytes).selectFrom(table);
    }
}
