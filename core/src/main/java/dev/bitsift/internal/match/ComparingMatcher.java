package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.WordKernel;

/**
 * Long patterns with wildcards or errors: compares the whole pattern wherever its window passes.
 *
 * <p>Search: linear where the window filters well; {@code n * m / 64} word comparisons at worst.
 */
public final class ComparingMatcher extends WordMatcher {
    private final Needle needle;
    private final int maxErrors;

    public ComparingMatcher(Kernel kernel, WordKernel words, Needle needle, int maxErrors) {
        super(kernel, words);
        this.needle = needle;
        this.maxErrors = maxErrors;
    }

    @Override
    public long matchesAt(Bits text, long at, long last) {
        long matches = 0;
        for (long left = super.matchesAt(text, at, last); left != 0; left &= left - 1) {
            if (needle.errors(text, at + Long.numberOfTrailingZeros(left), maxErrors) <= maxErrors) {
                matches |= Long.lowestOneBit(left);
            }
        }
        return matches;
    }
}
