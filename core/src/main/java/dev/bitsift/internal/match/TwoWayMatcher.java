package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.kernel.WordKernel;

/**
 * Long exact patterns: Crochemore and Perrin's Two-Way, comparing 64 bits at a time, on the starts that a window lets
 * pass. Every comparison is paid for by a shift, so no text is slow.
 *
 * <p>Preparation: linear. Memory: constant. Search: linear.
 */
public final class TwoWayMatcher implements Matcher {
    private final WordMatcher candidates;
    private final Needle needle;

    /** The window on the first bits that Two-Way compares. A start that passes it earns a long shift. */
    private final WordKernel atSplit;

    private final int split;
    private final int shift;

    /** How many leading bits are known to match after a shift by {@link #shift}. */
    private final int remembered;

    /** For a period under 64: bit {@code i} is set where the period divides {@code i}. Else 1. */
    private final long multiples;

    /** The 64 bits that would follow the pattern if its period went on. */
    private final long continuation;

    public TwoWayMatcher(WordMatcher candidates, Needle needle, boolean lsbFirst) {
        CriticalFactorization factorization = CriticalFactorization.of(needle);
        this.candidates = candidates;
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
        int length = needle.length();
        boolean follows = previous != NONE && from <= previous + shift;
        long start = follows ? previous + shift : from;
        int known = follows ? remembered : 0;
        while (start <= last) {
            if (known == 0) {
                start = nextCandidate(text, start, last);
                if (start == NONE) {
                    break;
                }
            }
            int mismatch = needle.firstMismatch(text, start, Math.max(split, known), length);
            if (mismatch < length) {
                start += mismatch - split + 1;
                known = 0;
            } else if (needle.firstMismatch(text, start, known, split) >= split) {
                return start;
            } else {
                start += shift;
                known = remembered;
            }
        }
        return NONE;
    }

    private long nextCandidate(Bits text, long from, long last) {
        long passed = NONE;
        for (long next = from; next <= last; ) {
            long at = candidates.seek(text, next, last, passed);
            if (at == NONE) {
                break;
            }
            long starts = candidates.matchesAt(text, at, last);
            next = candidates.resume(at, starts);
            if (starts != 0) {
                passed = next - 1;
                starts &= atSplit.starts(text, (int) (at >>> 3)) >>> (at & 7);
                if (starts != 0) {
                    return at + Long.numberOfTrailingZeros(starts);
                }
            }
        }
        return NONE;
    }

    /** A match repeats at every period for as long as the text keeps that period. */
    @Override
    public long matchesAt(Bits text, long at, long last) {
        if (multiples == 1) {
            return 1;
        }
        int run = Long.numberOfLeadingZeros(text.word(at + needle.length()) ^ continuation);
        return Matcher.upTo(multiples, at, Math.min(last, at + run));
    }
}
