package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/** A kernel that can count the starts that pass its test, at a speed that does not depend on how many do. */
public interface CountingKernel extends Kernel {
    /** Counts in bytes {@code [from, to)}, where the pattern must fit at every start. */
    long count(Bits text, int from, int to);
}
