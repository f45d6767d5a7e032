package dev.bitsift.simd.kernel;

import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.simd.loop.LoopTables;
import dev.bitsift.simd.loop.Loops;

/** The tables of a loop that tests some of a window's bits, and reports the starts that pass as candidates. */
abstract class Prefilter extends LoopTables {
    Prefilter(Loops loops, int iterationBytes, int offset, int overrun) {
        super(loops, iterationBytes, offset, overrun);
    }

    /** Returns its speed on this machine, from {@link Costs}. */
    abstract double speed();
}
