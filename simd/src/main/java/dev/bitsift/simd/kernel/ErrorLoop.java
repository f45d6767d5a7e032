package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.HIGH;
import static dev.bitsift.simd.jvm.Vectors.SPECIES;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/**
 * The loop of {@link ErrorKernel}. It finds a candidate where a counter, which starts at {@code 31 - maxErrors}, does
 * not overflow. Each lane is a start byte, and each bit in it a shift. The counters are sliced across five vectors, one
 * for each of their bits.
 */
final class ErrorLoop extends Loop {
    @Override
    protected long iterate(LoopTables input, Object text, int from, int to) throws Throwable {
        ErrorKernel kernel = (ErrorKernel) input;
        int[] bytes = kernel.bytes;
        int initial = ErrorKernel.MAX_ERRORS - kernel.maxErrors;
        for (int at = from; at < to; at += BYTES) {
            ByteVector ones = slice(initial, 0);
            ByteVector twos = slice(initial, 1);
            ByteVector fours = slice(initial, 2);
            ByteVector eights = slice(initial, 3);
            ByteVector sixteens = slice(initial, 4);
            ByteVector overflowed = slice(initial, 5);
            for (int i = 0; i < bytes.length; i += 2) {
                ByteVector a = load(text, at + bytes[i]);
                ByteVector b = load(text, at + bytes[i + 1]);
                ByteVector d0 = index(a).selectFrom(table(kernel.tables, 2 * i));
                ByteVector d1 = index(down(a, HIGH)).selectFrom(table(kernel.tables, 2 * i + 1));
                ByteVector d2 = index(b).selectFrom(table(kernel.tables, 2 * i + 2));
                ByteVector d3 = index(down(b, HIGH)).selectFrom(table(kernel.tables, 2 * i + 3));
                // The four results go through three full adders, and then three half adders.
                ByteVector half = xor(xor(d0, d1), ones);
                ByteVector twosA = carry(d0, d1, ones);
                ByteVector twosB = carry(d2, d3, half);
                ByteVector intoFours = carry(twosA, twosB, twos);
                ByteVector intoEights = intoFours.and(fours);
                ByteVector intoSixteens = intoEights.and(eights);
                overflowed = intoSixteens.and(sixteens).or(overflowed);
                ones = xor(xor(d2, d3), half);
                twos = xor(xor(twosA, twosB), twos);
                fours = xor(intoFours, fours);
                eights = xor(intoEights, eights);
                sixteens = xor(intoSixteens, sixteens);
            }
            VectorMask<Byte> passing = overflowed.compare(NE, (byte) -1);
            if (passing.anyTrue()) {
                return (long) at - from + first(passing);
            }
        }
        return (long) to - from;
    }

    /** Returns a vector in which every bit equals one bit of a number. */
    private static ByteVector slice(int number, int bit) {
        return ByteVector.broadcast(SPECIES, (byte) -((number >>> bit) & 1));
    }

    private static ByteVector carry(ByteVector a, ByteVector b, ByteVector c) {
        return a.and(b).or(xor(a, b).and(c));
    }
}
