package dev.bitsift.simd.kernel;

import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.simd.loop.LoopTables;
import dev.bitsift.simd.loop.Loops;

/** The tables of a loop that tests some of a window's bits, and reports the starts that pass as candidates. */
abstract class Prefilter extends LoopTables {
    /**
     * Says how the loop reads the text.
     *
     * @param iterationBytes the bytes of starts that one iteration decides, which is one or two vectors
     * @param offset the distance from a start's byte to the first byte read for it, including the window's own offset
     * @param overrun how many bytes after that one are also read for it
     */
    Prefilter(Loops loops, int iterationBytes, int offset, int overrun) {
        super(loops, iterationBytes, offset, overrun);
    }

    /** Returns its speed on this machine, from {@link Costs}. */
    abstract double speed();
}
