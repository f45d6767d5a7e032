package dev.bitsift.simd.lanes;

import static dev.bitsift.simd.jvm.Vectors.LONGS;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.bitsift.simd.loop.Loop;
import jdk.incubator.vector.LongVector;

/**
 * Holds the helpers that the loops of {@link Columns} share. The lanes are fields of longs, so that one loop serves
 * every k. A lane of {@code text & mask ^ patt} is zero where the blocks match.
 */
abstract class ColumnsLoop extends Loop {
    static LongVector blocks(Object text, int at) throws Throwable {
        return asLongs(load(text, at));
    }

    /**
     * Broadcasts a number to every lane. An operation that took the number itself would broadcast it inside the JDK,
     * where the weaver cannot cast the vector.
     */
    static LongVector each(long number) {
        return LongVector.broadcast(LONGS, number);
    }

    /** Returns the bits in which the blocks differ from one entry of Patt and Mask. */
    static LongVector differing(LongVector blocks, Columns columns, int entry) {
        return blocks.and(each(columns.mask[entry])).lanewise(XOR, each(columns.patt[entry]));
    }

    /**
     * Returns {@code (d - 1) & ~d} in each lane. The top bit of some lane is set if and only if some lane of {@code d}
     * is zero.
     */
    static LongVector zeros(LongVector d, Columns columns) {
        return d.sub(each(columns.lowBits)).or(d).lanewise(XOR, d);
    }

    static boolean anyTopBit(LongVector zeros, Columns columns) {
        return asBytes(zeros.and(each(columns.lowBits << (columns.k - 1))))
                .compare(NE, (byte) 0)
                .anyTrue();
    }
}
