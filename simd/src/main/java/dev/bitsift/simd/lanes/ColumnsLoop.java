package dev.bitsift.simd.lanes;

import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.bitsift.simd.loop.Loop;
import jdk.incubator.vector.LongVector;

/**
 * What the loops of {@link Columns} share. The lanes are fields of longs, so that one loop serves every k. A lane of
 * {@code text & mask ^ patt} is zero where the blocks match.
 */
abstract class ColumnsLoop extends Loop {
    static LongVector blocks(Object text, int at) throws Throwable {
        return load(text, at).reinterpretAsLongs();
    }

    /** The bits that differ from one entry of Patt and Mask. */
    static LongVector differing(LongVector blocks, Columns columns, int entry) {
        return blocks.and(columns.mask[entry]).lanewise(XOR, columns.patt[entry]);
    }

    /** {@code (d - 1) & ~d} in each lane, of which some top bit is set just if some lane of {@code d} is zero. */
    static LongVector zeros(LongVector d, Columns columns) {
        return d.sub(columns.lowBits).or(d).lanewise(XOR, d);
    }

    static boolean anyTopBit(LongVector zeros, Columns columns) {
        return zeros.and(columns.lowBits << (columns.k - 1))
                .reinterpretAsBytes()
                .compare(NE, (byte) 0)
                .anyTrue();
    }
}
