package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;
import java.util.List;

/** A set so small that each member has a matcher too. A count needs no order, so it adds up theirs. */
public final class SmallSetMatcher extends SetMatcher {
    // The members take turns on a block that is still in the cache. It is longer than any pattern.
    private static final long BLOCK_BITS = 1 << 21;

    private final Members members;
    private final Matcher[] matchers;

    public SmallSetMatcher(Kernel kernel, Members members, List<Matcher> matchers) {
        super(kernel, members);
        this.members = members;
        this.matchers = matchers.toArray(new Matcher[0]);
    }

    /** The matches of all members that start in {@code [from, last]} and end by {@code end}. */
    public long countMembers(Bits text, long from, long last, long end) {
        long count = 0;
        for (long block = from; block <= last; block += BLOCK_BITS) {
            for (int member = 0; member < matchers.length; member++) {
                long lastFitting = Math.min(last, end - members.needle(member).length());
                if (block <= lastFitting) {
                    count += matchers[member].count(text, block, Math.min(lastFitting, block + BLOCK_BITS - 1));
                }
            }
        }
        return count;
    }
}
