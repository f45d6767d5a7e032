package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.kernel.WordKernel;

/**
 * Matches long exact patterns by Crochemore and Perrin's Two-Way, comparing 64 bits at a time, on the starts that a
 * window lets pass. Every comparison is paid for by a shift, so no text is slow.
 *
 * <p>Preparation: linear. Memory: constant. Search: linear.
 */
public final class TwoWayMatcher extends LongMatcher {
    private final Needle needle;

    /** This tests the window on the first bits that Two-Way compares. A start that passes it earns a long shift. */
    private final WordKernel atSplit;

    private final int split;
    private final int shift;

    /** This many leading bits are known to match after a shift by {@link #shift}. */
    private final int remembered;

    /** For a period under 64, bit {@code i} is set where the period divides {@code i}. Otherwise the value is 1. */
    private final long multiples;

    /** These 64 bits would follow the pattern if its period went on. */
    private final long continuation;

    public TwoWayMatcher(Kernel kernel, WordKernel wordKernel, Needle needle, boolean lsbFirst) {
        super(kernel, wordKernel);
        CriticalFactorization factorization = CriticalFactorization.of(needle);
        this.needle = needle;
        this.split = factorization.split();
        this.atSplit = new ShiftOrKernel(
                new Window(needle, Math.min(split / 8, needle.shiftedBytes() - Window.BYTES), lsbFirst));
        this.shift = factorization.shift();
        this.remembered = factorization.periodic() ? needle.length() - shift : 0;
        long starts = 1;
        long following = 0;
        if (remembered >= shift && shift < 64) {
            for (int i = 0; i < 64; i++) {
                starts |= (i % shift == 0 ? 1L : 0L) << i;
                following = (following << 1) | needle.bit(remembered + i % shift);
            }
        }
        this.multiples = starts;
        this.continuation = following;
    }

    @Override
    public long seek(Bits text, long from, long last, long previous) {
        if (previous == NONE || from > previous + shift) {
            return search(text, from, last);
        }
        // Two matches lie at least one shift apart. At that distance, the first bits of a periodic pattern are known to
        // match.
        long verdict = remembered == 0 ? ~(previous + shift) : compare(text, previous + shift, remembered, last);
        return verdict >= 0 ? verdict : search(text, ~verdict, last);
    }

    @Override
    long verify(Bits text, long at, long candidates, long last) {
        long verdict = ~at;
        long left = candidates & (atSplit.starts(text, (int) (at >>> 3)) >>> (at & 7));
        while (left != 0 && verdict < 0) {
            verdict = compare(text, at + Long.numberOfTrailingZeros(left), 0, last);
            left &= ~verdict - at < Long.SIZE ? -1L << (~verdict - at) : 0;
        }
        return verdict;
    }

    /** Runs Two-Way from a start whose first bits are known to match, until it knows none. Returns what {@link #verify} does. */
    private long compare(Bits text, long first, int knownAtFirst, long last) {
        int length = needle.length();
        long start = first;
        for (int known = knownAtFirst; start <= last; known = remembered) {
            int mismatch = needle.firstMismatch(text, start, Math.max(split, known), length);
            if (mismatch < length) {
                return ~(start + mismatch - split + 1);
            }
            if (needle.firstMismatch(text, start, known, split) >= split) {
                return start;
            }
            start += shift;
            if (remembered == 0) {
                break;
            }
        }
        return ~start;
    }

    /**
     * Returns the match at {@code at} and its repeats. A match repeats at every period for as long as the text keeps
     * that period.
     */
    @Override
    public long matchesAt(Bits text, long at, long last) {
        if (multiples == 1) {
            return 1;
        }
        int run = Long.numberOfLeadingZeros(text.word(at + needle.length()) ^ continuation);
        return Matcher.upTo(multiples, at, Math.min(last, at + run));
    }
}
