package dev.bitsift.internal.search;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.match.MemberMatchers;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.match.SetMatcher;
import dev.bitsift.internal.plan.Plan;

/**
 * Searches for the overlapping matches of a small set. Each of its {@link MemberMatchers} searches a block that
 * stays in the cache, and their matches are merged a word of 64 starts at a time.
 *
 * <p>{@link SetSearcher} gives the same answers, but it must compare the members again at each candidate to learn which
 * match. Here each matcher's mask says so, which is several times faster where matches are dense, and lets a count
 * skip the merging altogether.
 */
final class SmallSetSearcher extends SetSearcher {
    // Work beyond the match at which a search ends is wasted, so blocks start small. The largest block is longer than
    // any pattern.
    private static final long MIN_BLOCK = 8 * 512;
    private static final long MAX_BLOCK = 1 << 21;

    SmallSetSearcher(Plan plan, Members members, int alignment) {
        super(plan, members, alignment, true);
    }

    @Override
    long count(Bits text, long first, long last, long end, long origin) {
        if (alignment > 1) {
            return super.count(text, first, last, end, origin);
        }
        MemberMatchers set = ((SetMatcher) plan.matcher(text)).oneByOne();
        long count = 0;
        for (long from = first; from <= last; from += MAX_BLOCK) {
            count += set.count(text, from, Math.min(last, from + MAX_BLOCK - 1), end);
        }
        return count;
    }

    @Override
    <T> long visit(Bits text, long first, long last, long end, long origin, Sink<T> sink, T target) {
        long result = 0;
        // Each block may compare a whole pattern once, so a block must not be shorter than the longest pattern.
        long block = Math.max(MIN_BLOCK, members.longest());
        for (long from = first; from <= last && result >= 0; from += block, block = Math.min(4 * block, MAX_BLOCK)) {
            result = merge(text, from, Math.min(last, from + block - 1), end, origin, sink, target, result);
        }
        return result & ~Sink.STOP;
    }

    /**
     * Merges the members' matches in one block. Their state is held in four pairs of variables, because an array would
     * be garbage.
     */
    private <T> long merge(
            Bits text, long first, long last, long end, long origin, Sink<T> sink, T target, long before) {
        MemberMatchers set = ((SetMatcher) plan.matcher(text)).oneByOne();
        long next0 = set.next(0, text, first, last, end, Matcher.NONE);
        long next1 = set.next(1, text, first, last, end, Matcher.NONE);
        long next2 = set.next(2, text, first, last, end, Matcher.NONE);
        long next3 = set.next(3, text, first, last, end, Matcher.NONE);
        long result = before;
        for (long at; (at = Math.min(Math.min(next0, next1), Math.min(next2, next3)) & ~7L) <= last; ) {
            long word0 = set.matchesInWord(0, text, at, next0, last, end);
            long word1 = set.matchesInWord(1, text, at, next1, last, end);
            long word2 = set.matchesInWord(2, text, at, next2, last, end);
            long word3 = set.matchesInWord(3, text, at, next3, last, end);
            result = deliverWords(text, at, origin, word0, word1, word2, word3, sink, target, result);
            if (result < 0) {
                break;
            }
            next0 = word0 == 0 ? next0 : set.next(0, text, at + 64, last, end, Matcher.highest(at, word0));
            next1 = word1 == 0 ? next1 : set.next(1, text, at + 64, last, end, Matcher.highest(at, word1));
            next2 = word2 == 0 ? next2 : set.next(2, text, at + 64, last, end, Matcher.highest(at, word2));
            next3 = word3 == 0 ? next3 : set.next(3, text, at + 64, last, end, Matcher.highest(at, word3));
        }
        return result;
    }

    private <T> long deliverWords(
            Bits text,
            long at,
            long origin,
            long word0,
            long word1,
            long word2,
            long word3,
            Sink<T> sink,
            T target,
            long before) {
        long starts = (word0 | word1 | word2 | word3) & alignedFrom(at + origin);
        boolean oneAtEachStart = ((word0 & word1) | (word2 & word3) | ((word0 | word1) & (word2 | word3))) == 0;
        if (starts != 0 && oneAtEachStart && !sink.wantsDetails()) {
            return sink.take(target, before, at + origin, starts, 0, 0);
        }
        long result = before;
        for (; starts != 0 && result >= 0; starts &= starts - 1) {
            int i = Long.numberOfTrailingZeros(starts);
            long matching =
                    ((word0 >>> i) & 1) + 2 * ((word1 >>> i) & 1) + 4 * ((word2 >>> i) & 1) + 8 * ((word3 >>> i) & 1);
            for (; matching != 0 && result >= 0; matching &= matching - 1) {
                int member = members.firstMember(Long.numberOfTrailingZeros(matching));
                result = deliver(text, at + i, origin, member, sink, target, result);
            }
        }
        return result;
    }
}
