package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Selectivity;

/**
 * Compares one member of an exact set with the text. Two-Way would need state for each member, so a long one is kept
 * cheap in two other ways.
 *
 * <p>It is compared outward from its critical position. Starts that agree for r bits each way lie r bits or a period
 * apart, so on average a start costs a few words, up to the end of the first period. Beyond that, the {@link Cursor}'s
 * run says how much is known to agree. There is one run: if a member of another period has replaced it, one of the two
 * periods is over 256 bits, and only that often is a whole pattern compared. That happens in a text of 700 zeros and a
 * one, repeated, with one member of zeros and one of that whole cycle.
 */
final class MemberComparison {
    // Up to this length, comparing a whole member again costs no more than the bookkeeping.
    private static final int SHORT_BITS = 512;

    private final Needle needle;
    private final boolean longAndExact;
    /** The comparison begins at this bit, which is the critical position or the start of the rarest word. */
    private final int anchor;
    /** This is the member's period if a run can stand for it, or else its length. */
    private final int period;

    MemberComparison(Needle needle) {
        this.needle = needle;
        longAndExact = isLongAndExact(needle);
        if (!longAndExact) {
            anchor = needle.length() > Long.SIZE ? 8 * Selectivity.bestOffset(needle) : 0;
            period = needle.length();
        } else {
            CriticalFactorization factorization = CriticalFactorization.of(needle);
            anchor = factorization.split();
            boolean repeats = factorization.periodic() && factorization.shift() <= Cursor.MAX_PERIOD;
            period = repeats ? factorization.shift() : needle.length();
        }
    }

    static boolean isLongAndExact(Needle needle) {
        return needle.length() > SHORT_BITS && !needle.hasWildcards();
    }

    /**
     * Returns a number of leading bits that agree with the text at {@code start}. It is the member's length if and only
     * if the member matches.
     */
    int agreeing(Bits text, long start, long cursor) {
        int length = needle.length();
        if (!longAndExact) {
            // The rarest word is compared first, since a mismatch is likeliest there.
            return needle.firstMismatch(text, start, anchor, length) >= length
                            && needle.firstMismatch(text, start, 0, anchor) >= anchor
                    ? length
                    : 0;
        }
        int right = anchor;
        for (int left = anchor; left > 0; left -= 64, right += 64) {
            if (differs(text, start, right) || differs(text, start, Math.max(0, left - 64))) {
                return 0;
            }
        }
        int agreed = needle.firstMismatch(text, start, right, period);
        if (agreed < period || period == length) {
            return agreed;
        }
        long known = Math.max(period, Cursor.runEnd(cursor, period) - start);
        return needle.firstMismatch(text, start, (int) Math.min(known, length), length);
    }

    private boolean differs(Bits text, long start, int from) {
        return ((text.word(start + from) ^ needle.ones(from)) & needle.fixed(from)) != 0;
    }

    /** Returns the cursor for later starts, given what {@link #agreeing} returned for this one. */
    long remember(long cursor, long start, int agreed) {
        boolean longer = agreed > Math.max(SHORT_BITS, period) && start + agreed > Cursor.runEnd(cursor, period);
        return longer ? Cursor.ofRun(period, start + agreed) : cursor;
    }
}
