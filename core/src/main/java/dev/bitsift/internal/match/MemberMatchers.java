package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import java.util.List;

/**
 * The matchers that search for a set's members one by one, or a pattern and its complement at once. A small set is searched by
 * these alone, and a large one falls back on them. In each method, matches start by {@code last} and end by {@code end}.
 */
public final class MemberMatchers {
    /** Up to this many matchers, one search for each beats a shared prefilter. */
    public static final int MAX_IN_SMALL_SET = 4;

    /** This position is later than any start. */
    private static final long NEVER = Long.MAX_VALUE;

    private final Matcher[] matchers;
    private final int[] lengths;
    private final int membersPerMatcher;

    public MemberMatchers(Members members, List<Matcher> matchers) {
        this.matchers = matchers.toArray(new Matcher[0]);
        membersPerMatcher = members.size() / matchers.size();
        lengths = new int[matchers.size()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = members.needle(members.firstMember(i)).length();
        }
    }

    private long lastFitting(int index, long last, long end) {
        return Math.min(last, end - lengths[index]);
    }

    /**
     * Counts the matches of all members from {@code from} on. A count needs no order, so it adds up the counts of the
     * matchers.
     */
    public long count(Bits text, long from, long last, long end) {
        long count = 0;
        for (int i = 0; i < matchers.length; i++) {
            long fitting = lastFitting(i, last, end);
            count += from <= fitting ? matchers[i].count(text, from, fitting) : 0;
        }
        return count;
    }

    /**
     * Returns the first start from {@code from} on at which any member matches, or {@code last + 1}. What a matcher reads
     * beyond that start is wasted, so the one that finds {@code likelyMember} goes first.
     */
    public long firstOfAny(Bits text, long from, long last, long end, int likelyMember) {
        int likely = likelyMember / membersPerMatcher;
        long first = Math.min(last + 1, next(likely, text, from, last, end, Matcher.NONE));
        for (int i = 0; i < matchers.length; i++) {
            first = i == likely ? first : Math.min(first, next(i, text, from, first - 1, end, Matcher.NONE));
        }
        return first;
    }

    /**
     * Returns one matcher's first match from {@code from} on. The result is past any start if there is none, or no such
     * matcher.
     */
    public long next(int index, Bits text, long from, long last, long end, long previous) {
        if (index >= matchers.length) {
            return NEVER;
        }
        long match = matchers[index].first(text, from, lastFitting(index, last, end), previous);
        return match == Matcher.NONE ? NEVER : match;
    }

    /**
     * Returns a mask in which bit {@code i} is set if one matcher has a match at {@code at + i}. {@code next} is that
     * matcher's first match from {@code at} on.
     */
    public long matchesInWord(int index, Bits text, long at, long next, long last, long end) {
        if (next - at >= 64) {
            return 0;
        }
        Matcher matcher = matchers[index];
        long limit = Math.min(at + 63, lastFitting(index, last, end));
        long found = 0;
        for (long start = next; start != Matcher.NONE; ) {
            long matches = matcher.matchesAt(text, start, limit);
            found |= matches << (start - at);
            start = matcher.first(text, matcher.resume(start, matches), limit, Matcher.highest(at, found));
        }
        return found;
    }
}
