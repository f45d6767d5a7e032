package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.WordKernel;
import java.util.List;

/**
 * Long patterns with wildcards or errors: compares the whole pattern wherever its window passes.
 *
 * <p>Search: linear where the window filters well; {@code n * m / 64} word comparisons at worst.
 */
public final class ComparingMatcher extends WordMatcher {
    private final Needle[] needles;
    private final int maxErrors;

    /** {@code needles} is the pattern, and perhaps its complement. */
    public ComparingMatcher(Kernel kernel, WordKernel words, List<Needle> needles, int maxErrors) {
        super(kernel, words);
        this.needles = needles.toArray(new Needle[0]);
        this.maxErrors = maxErrors;
    }

    @Override
    public long matchesAt(Bits text, long at, long last) {
        long matches = 0;
        for (long left = super.matchesAt(text, at, last); left != 0; left &= left - 1) {
            for (Needle needle : needles) {
                if (needle.errors(text, at + Long.numberOfTrailingZeros(left), maxErrors) <= maxErrors) {
                    matches |= Long.lowestOneBit(left);
                }
            }
        }
        return matches;
    }
}
