package dev.bitsift.simd.kernel;

import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.simd.loop.Loops;
import dev.bitsift.simd.loop.Pass;

/** A pass that tests some of a window's bits, and reports the starts that pass as candidates. */
abstract class Prefilter extends Pass {
    Prefilter(Loops loops, int turn, int offset, int overrun) {
        super(loops, turn, offset, overrun);
    }

    /** Returns its speed with AVX2, as {@link Kernel} defines it. */
    abstract double speed();
}
