package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/** Skips the bytes in which no match starts. Immutable, and built for one bit order. */
public interface Kernel {
    /**
     * The first byte of {@code [from, to)} in which a match may start, or {@code to}. It may stop early, never late.
     * The shortest pattern must fit in the text from the first bit of byte {@code to - 1}.
     */
    int find(Bits text, int from, int to);
}
