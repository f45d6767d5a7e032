package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/**
 * Skips the bytes in which no match starts. A kernel is immutable, and is built for one bit order.
 */
public interface Kernel {
    /**
     * Returns the first byte of {@code [from, to)} in which a match may start, or {@code to}. The result may be too
     * early, which is a false positive, but never too late. The shortest pattern must fit in the text from the first
     * bit of byte {@code to - 1}.
     */
    int find(Bits text, int from, int to);

    /** Returns how many bytes from a candidate must be verified before this kernel can get past what it saw there. */
    default int span() {
        return 1;
    }

    /**
     * Returns this kernel without its verifier, for a caller that verifies the eight bytes from each candidate anyway.
     */
    default Kernel unverified() {
        return this;
    }

    /** Returns whether this prefilter tests every bit of its window, and so needs neither verifier nor fallback. */
    default boolean testsWholeWindow() {
        return false;
    }
}
