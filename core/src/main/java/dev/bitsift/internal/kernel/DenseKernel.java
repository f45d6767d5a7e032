package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/** A kernel that can also sum up a stretch of text, at a speed that does not depend on how many starts pass. */
public interface DenseKernel extends Kernel {
    /** A bitmap covers up to this many bytes, which hold 64 words of starts. */
    int BITMAP_BYTES = 512;

    /** Counts the starts that pass in bytes {@code [from, to)}, where the pattern must fit at every start. */
    long count(Bits text, int from, int to);

    /**
     * Returns a mask in which bit {@code w} is set if a start may pass in the eight bytes from {@code from + 8 w}, for
     * each such byte before {@code to}. The range is as for {@link #find}, and at most {@link #BITMAP_BYTES} long.
     */
    long wordBitmap(Bits text, int from, int to);
}
