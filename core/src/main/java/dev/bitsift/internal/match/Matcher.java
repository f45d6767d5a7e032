package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;

/**
 * Finds every match, overlapping and unaligned ones too. A matcher is immutable. The caller keeps the position, so a
 * search needs no object of its own. Positions are storage bits, and {@code last} is the highest start wanted, at which
 * the pattern must fit in the text.
 */
public interface Matcher {
    long NONE = -1;

    /**
     * Returns a start in {@code [from, last]} before which no match begins, or {@link #NONE} if none begins there at
     * all.
     *
     * @param previous the highest match before {@code from} that this search has seen, or {@link #NONE}
     */
    long seek(Bits text, long from, long last, long previous);

    /**
     * Does the same as {@link #seek}, for a search whose last candidate was a false positive. More are then likely, so
     * a matcher may verify candidates on the way. In other searches that would only verify each match twice.
     */
    default long seekPastFalsePositives(Bits text, long from, long last) {
        return seek(text, from, last, NONE);
    }

    /**
     * Returns a mask in which bit {@code i} is set for a match at {@code at + i}, up to {@link #resume}. {@code at}
     * must come from {@link #seek}.
     */
    default long matchesAt(Bits text, long at, long last) {
        return 1;
    }

    /** Returns the first start that {@link #matchesAt} did not decide. */
    default long resume(long at, long matches) {
        return highest(at, matches) + 1;
    }

    /**
     * Returns a mask in which bit {@code w} is set if {@link #matchesAt} is worth asking about the 64 starts from
     * {@code (at & ~7) + 64 w}. It decides all 64 words, which saves a seek for each match where matches are dense.
     * Returns 0 if this matcher makes no bitmaps.
     */
    default long wordBitmap(Bits text, long at, long last) {
        return 0;
    }

    /** Returns the first match in {@code [from, last]}, or {@link #NONE}. The range may be empty. */
    default long first(Bits text, long from, long last, long previous) {
        long at = from <= last ? seek(text, from, last, previous) : NONE;
        while (at != NONE) {
            long matches = matchesAt(text, at, last);
            if (matches != 0) {
                return at + Long.numberOfTrailingZeros(matches);
            }
            long next = resume(at, matches);
            at = next <= last ? seekPastFalsePositives(text, next, last) : NONE;
        }
        return NONE;
    }

    /** Returns the number of matches that start in {@code [from, last]}. */
    default long count(Bits text, long from, long last) {
        long count = 0;
        long previous = NONE;
        boolean missed = false;
        for (long next = from; next <= last; ) {
            long at = missed ? seekPastFalsePositives(text, next, last) : seek(text, next, last, previous);
            if (at == NONE) {
                break;
            }
            long matches = matchesAt(text, at, last);
            count += Long.bitCount(matches);
            missed = matches == 0;
            previous = missed ? previous : highest(at, matches);
            next = resume(at, matches);
        }
        return count;
    }

    static long highest(long at, long matches) {
        return at + 63 - Long.numberOfLeadingZeros(matches);
    }

    /** Clears the bits for starts after {@code last}. */
    static long upTo(long matches, long at, long last) {
        return last - at < 63 ? matches & ((2L << (last - at)) - 1) : matches;
    }
}
