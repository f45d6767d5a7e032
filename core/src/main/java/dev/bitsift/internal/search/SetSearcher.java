package dev.bitsift.internal.search;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Backoff;
import dev.bitsift.internal.match.Cursor;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.match.SetMatcher;
import dev.bitsift.internal.plan.Plan;

/**
 * Searches for a set. Its {@link Matcher} gives candidates, and {@link Members} verifies which patterns match at each.
 */
class SetSearcher extends Searcher {
    SetSearcher(Plan plan, Members members, int alignment, boolean overlapping) {
        super(plan, members, alignment, overlapping);
    }

    @Override
    <T> long visit(Bits text, long first, long last, long end, long origin, Sink<T> sink, T target) {
        SetMatcher set = (SetMatcher) plan.matcher(text);
        long result = 0;
        long cursor = Cursor.START;
        long account = set.backoff().newAccount();
        long previous = Matcher.NONE;
        int previousMember = 0;
        long gap = last - first;
        long free = first;
        for (long from = first; from <= last && result >= 0; from = Math.max(from, free)) {
            long at = set.seek(text, from, last, previous);
            if (at == Matcher.NONE) {
                break;
            }
            int skipped = (int) ((at - from) >>> 3);
            long candidates = set.matchesAt(text, at, last) & alignedFrom(at + origin);
            from = set.resume(at, candidates);
            for (long left = candidates; left != 0 && result >= 0; left &= left - 1) {
                long start = at + Long.numberOfTrailingZeros(left);
                for (int member = 0; start >= free && member < members.size() && result >= 0; member++) {
                    cursor = members.next(text, start, end, member, cursor);
                    member = Cursor.member(cursor);
                    if (member == Cursor.NO_MEMBER) {
                        break;
                    }
                    result = deliver(text, start, origin, member, sink, target, result);
                    free = overlapping ? start : after(start, member);
                    gap = previous == Matcher.NONE ? gap : start - previous;
                    previous = start;
                    previousMember = member;
                }
            }
            account = previous >= at
                    ? set.backoff().reward(account, skipped)
                    : set.backoff().charge(account, skipped + 1, set.comparisonTime(text, at, candidates));
            if (Backoff.stretch(account) > 0) {
                long stretchLast = Math.min(last, from + stretchBits(account, Math.max(gap, from - previous)));
                from = Math.max(from, set.oneByOne().firstOfAny(text, from, stretchLast, end, previousMember));
                // A match that is not aligned is never delivered, but it too makes the fallback start again.
                account = from <= stretchLast && alignment > 1 ? set.backoff().reward(account, 0) : account;
            }
        }
        return result & ~Sink.STOP;
    }

    /** What the members read beyond the next match is wasted, and that is likely to come after a gap like the last. */
    private static long stretchBits(long account, long gap) {
        return Math.min(8L * Backoff.stretch(account), 2 * gap);
    }

    @Override
    final long firstReaching(Bits text, long from, long last, long point, long end) {
        // The match at from may be of a shorter member that ends too soon, so every member is tried at every start.
        long cursor = Cursor.START;
        for (long start = from; start <= last; start += alignment) {
            cursor = members.next(text, start, end, 0, cursor);
            for (int member = Cursor.member(cursor); member != Cursor.NO_MEMBER; member = Cursor.member(cursor)) {
                if (start + members.needle(member).length() - members.referenceBits() > point) {
                    return start;
                }
                cursor = members.next(text, start, end, member + 1, cursor);
            }
        }
        return point;
    }
}
