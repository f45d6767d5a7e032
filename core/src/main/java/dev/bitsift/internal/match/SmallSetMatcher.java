package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PrefixKernel;
import java.util.List;

/**
 * A set so small that each member has a matcher too. The methods here search for one member, whose matches start by
 * {@code last} and end by {@code end}.
 */
public final class SmallSetMatcher extends SetMatcher {
    /** Up to here one pass a member beats a shared filter, and each member keeps its own best window. */
    public static final int MAX_MEMBERS = 4;

    /** Later than any start. */
    private static final long NEVER = Long.MAX_VALUE;

    private final Members members;
    private final Matcher[] matchers;

    public SmallSetMatcher(Kernel kernel, PrefixKernel prefixes, Members members, List<Matcher> matchers) {
        super(kernel, prefixes);
        this.members = members;
        this.matchers = matchers.toArray(new Matcher[0]);
    }

    private long lastFitting(int member, long last, long end) {
        return Math.min(last, end - members.needle(member).length());
    }

    /** The matches of all members from {@code from} on. A count needs no order, so it adds up theirs. */
    public long countMembers(Bits text, long from, long last, long end) {
        long count = 0;
        for (int member = 0; member < matchers.length; member++) {
            long fitting = lastFitting(member, last, end);
            count += from <= fitting ? matchers[member].count(text, from, fitting) : 0;
        }
        return count;
    }

    /** The member's first match from {@code from} on; past any start if it has none, or if there is no such member. */
    public long next(int member, Bits text, long from, long last, long end, long previous) {
        if (member >= matchers.length) {
            return NEVER;
        }
        long match = matchers[member].first(text, from, lastFitting(member, last, end), previous);
        return match == NONE ? NEVER : match;
    }

    /** Bit {@code i} is set if the member matches at {@code at + i}, given its first match from {@code at} on. */
    public long word(int member, Bits text, long at, long next, long last, long end) {
        if (next - at >= 64) {
            return 0;
        }
        Matcher matcher = matchers[member];
        long limit = Math.min(at + 63, lastFitting(member, last, end));
        long word = 0;
        for (long start = next; start != NONE; ) {
            long matches = matcher.matchesAt(text, start, limit);
            word |= matches << (start - at);
            start = matcher.first(text, matcher.resume(start, matches), limit, Matcher.highest(at, word));
        }
        return word;
    }
}
