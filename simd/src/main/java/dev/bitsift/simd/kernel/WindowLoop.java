package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.SPECIES;

import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import jdk.incubator.vector.ByteVector;

/** What the loops of {@link WholeWindow} share. */
abstract class WindowLoop extends Loop {
    /** Returns a vector in which each lane is a start byte, and each set bit a shift at which the window passes. */
    static ByteVector shifts(LoopTables input, Object text, int at) throws Throwable {
        byte[] tables = ((WholeWindow) input).tables;
        ByteVector shifts = ByteVector.broadcast(SPECIES, (byte) -1);
        for (int q = 0; q <= input.overrun; q++) {
            ByteVector bytes = load(text, at + q);
            shifts = shifts.and(allowed(bytes, tables, 2 * q)).and(allowed(down(bytes, 4), tables, 2 * q + 1));
        }
        return shifts;
    }

    static ByteVector allowed(ByteVector nibbles, byte[] tables, int n) {
        return nibbles.and((byte) 15).selectFrom(ByteVector.fromArray(SPECIES, tables, n * WholeWindow.NIBBLE_TABLE));
    }
}
