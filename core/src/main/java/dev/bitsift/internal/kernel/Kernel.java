package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/**
 * Skips the bytes in which no match starts. Immutable, and built for one bit order.
 *
 * <p>A kernel's <em>speed</em> is that on random text, as a multiple of {@link ShiftOrKernel}'s on the same machine. The
 * unit of time is thus what that takes for one byte.
 */
public interface Kernel {
    /**
     * The first byte of {@code [from, to)} in which a match may start, or {@code to}. It may stop early, never late.
     * The shortest pattern must fit in the text from the first bit of byte {@code to - 1}.
     */
    int find(Bits text, int from, int to);
}
