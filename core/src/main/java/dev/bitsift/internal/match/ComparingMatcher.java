package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.WordKernel;
import java.util.List;

/**
 * Matches long patterns with wildcards or errors, by comparing the whole pattern wherever its window passes.
 *
 * <p>Search: linear where the window has few false positives; {@code n * m / 64} word comparisons at worst.
 */
public final class ComparingMatcher extends LongMatcher {
    private final Needle[] needles;
    private final int maxErrors;

    /** Creates a matcher for {@code needles}, which holds the pattern and perhaps its complement. */
    public ComparingMatcher(Kernel kernel, WordKernel wordKernel, List<Needle> needles, int maxErrors) {
        super(kernel, wordKernel);
        this.needles = needles.toArray(new Needle[0]);
        this.maxErrors = maxErrors;
    }

    @Override
    public long seek(Bits text, long from, long last, long previous) {
        return WordMatcher.isDense(from, previous) ? from : search(text, from, last);
    }

    @Override
    public long first(Bits text, long from, long last, long previous) {
        return search(text, from, last);
    }

    @Override
    long verify(Bits text, long at, long candidates, long last) {
        long matches = matchesAmong(text, at, candidates);
        if (matches != 0) {
            return at + Long.numberOfTrailingZeros(matches);
        }
        boolean looksLikeFill = maxErrors == 0 && Long.bitCount(candidates) > 1;
        return looksLikeFill ? ~skipAlike(text, at + Long.numberOfTrailingZeros(candidates), resume(at, 0), last) : ~at;
    }

    /**
     * Skips words from {@code from} on, for as long as their candidates differ in the same bit as an earlier one did.
     * {@link Needle#failingAlike} uses that idea within one word, but must compare the pattern in each word to find the
     * bit. Carrying the bit from word to word at least doubles the speed on fill.
     */
    private long skipAlike(Bits text, long failed, long from, long last) {
        Needle needle = needles[0];
        int position = needle.firstMismatch(text, failed, 0, needle.length());
        long expected = -needle.bit(position);
        long at = from;
        for (; at <= last; at += Long.SIZE) {
            long candidates = windowMatcher.matchesAt(text, at, last);
            if (candidates == 0 || (candidates & ~Long.reverse(text.word(at + position) ^ expected)) != 0) {
                break;
            }
        }
        return at;
    }

    @Override
    public long matchesAt(Bits text, long at, long last) {
        return matchesAmong(text, at, windowMatcher.matchesAt(text, at, last));
    }

    @Override
    public long resume(long at, long matches) {
        return windowMatcher.resume(at, matches);
    }

    private long matchesAmong(Bits text, long at, long candidates) {
        long matches = 0;
        for (Needle needle : needles) {
            // On fill, each failure rules out other starts too. Elsewhere it is quicker to compare at each.
            boolean failuresRepeat = true;
            for (long left = candidates; left != 0; ) {
                long candidate = Long.lowestOneBit(left);
                long failing;
                if (failuresRepeat && left != candidate) {
                    failing = needle.failingAlike(text, at, left, maxErrors);
                    failuresRepeat = (failing & ~candidate) != 0;
                } else {
                    long start = at + Long.numberOfTrailingZeros(left);
                    failing = needle.errors(text, start, maxErrors) > maxErrors ? candidate : 0;
                }
                matches |= candidate & ~failing;
                left &= ~(candidate | failing);
            }
        }
        return matches;
    }
}
