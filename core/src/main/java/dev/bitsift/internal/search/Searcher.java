package dev.bitsift.internal.search;

import dev.bitsift.MatchHandler;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.match.Cursor;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.match.SmallSetMatcher;
import dev.bitsift.internal.plan.Plan;
import java.util.Objects;
import java.util.function.LongConsumer;

/**
 * The one search loop: applies ranges, alignment and overlap to a plan's matches and delivers them. Its state is all in
 * local variables, which is what makes a finder thread-safe and free of garbage.
 */
public final class Searcher {
    // Searching backward means searching blocks forward, last block first. They double, so the work stays in
    // proportion to the distance from the end, up to a size that the cache still holds.
    private static final long MIN_BACKWARD_BLOCK = 8 * 256;
    private static final long MAX_BACKWARD_BLOCK = 8 * 256 * 1024;

    // Where matches are this close, a survey of the next 512 bytes is cheaper than a seek for each.
    private static final long DENSE_BITS = 8 * 256;

    private final Plan plan;
    private final Members members;
    private final int alignment;
    private final boolean overlapping;
    private final Searcher withOverlap;

    /** Bit {@code i} is set where the alignment divides {@code i}. */
    private final long aligned;

    public Searcher(Plan plan, Members members, int alignment, boolean overlapping) {
        this.plan = plan;
        this.members = members;
        this.alignment = alignment;
        this.overlapping = overlapping;
        this.withOverlap = overlapping ? this : new Searcher(plan, members, alignment, true);
        long multiples = 0;
        for (long i = 0; i < 64; i += alignment) {
            multiples |= 1L << i;
        }
        this.aligned = multiples;
    }

    public Members members() {
        return members;
    }

    public int alignment() {
        return alignment;
    }

    boolean overlapping() {
        return overlapping;
    }

    public Searcher withOverlap() {
        return withOverlap;
    }

    /** Where the next match may start after one of this member at {@code offset}, others at that offset aside. */
    long after(long offset, int member) {
        return offset + (overlapping ? 1 : members.needle(member).length());
    }

    /** Searches bits {@code [from, to)}, counted from the view's start as the reported offsets are. */
    public long search(Bits text, long from, long to, Goal goal, Object sink) {
        Objects.checkFromToIndex(from, to, text.end() - text.start());
        long end = text.start() + to;
        long last = end - members.shortest();
        return goal == Goal.LAST
                ? backward(text, text.start() + from, last, end)
                : run(text, text.start() + from, last, end, -text.start(), goal, sink);
    }

    /**
     * Delivers the matches that start in storage bits {@code [first, last]} and end by {@code end}.
     *
     * @param origin what turns a storage position into a reported offset
     */
    long run(Bits text, long first, long last, long end, long origin, Goal goal, Object sink) {
        Matcher matcher = plan.matcher(text);
        boolean several = members.size() > 1;
        boolean everyBitCounts = overlapping && !several;
        if (overlapping && goal == Goal.COUNT && alignment == 1) {
            if (!several) {
                return first <= last ? matcher.count(text, first, last) : 0;
            }
            if (matcher instanceof SmallSetMatcher set) {
                return set.countMembers(text, first, last, end);
            }
        }
        long found = 0;
        long latest = -1;
        long previous = Matcher.NONE;
        long free = first;
        long cursor = Cursor.START;
        for (long from = first; from <= last; from = Math.max(from, free)) {
            long stop = matcher.seek(text, from, last, previous);
            if (stop == Matcher.NONE) {
                break;
            }
            long survey =
                    previous != Matcher.NONE && stop - previous < DENSE_BITS ? matcher.survey(text, stop, last) : 0;
            for (long words = survey | 1; words != 0; words &= words - 1) {
                long at = Math.max(stop, (stop & ~7L) + 64L * Long.numberOfTrailingZeros(words));
                long matches = matcher.matchesAt(text, at, last);
                from = survey == 0 ? matcher.resume(at, matches) : (stop & ~7L) + 8 * DenseKernel.SURVEY_BYTES;
                previous = matches == 0 ? previous : Matcher.highest(at, matches);
                matches &= alignedFrom(at + origin);
                if (everyBitCounts && goal.takesWords() && matches != 0) {
                    found += Long.bitCount(matches);
                    latest = Matcher.highest(at + origin, matches);
                    if (goal == Goal.CONSUME) {
                        consume((LongConsumer) sink, at + origin, matches);
                    }
                    continue;
                }
                for (; matches != 0; matches &= matches - 1) {
                    long start = at + Long.numberOfTrailingZeros(matches);
                    int member = 0;
                    for (boolean more = start >= free; more; more = several && overlapping, member++) {
                        if (several) {
                            cursor = members.next(text, start, end, member, cursor);
                            member = Cursor.member(cursor);
                            if (member == Cursor.NO_MEMBER) {
                                break;
                            }
                        }
                        latest = start + origin;
                        if (!deliver(goal, sink, found++, text, start, latest, member)) {
                            return goal == Goal.FIRST ? latest : found;
                        }
                        free = after(start, member);
                    }
                }
            }
        }
        return goal == Goal.FIRST || goal == Goal.LAST ? latest : found;
    }

    private static void consume(LongConsumer action, long offset, long matches) {
        for (long left = matches; left != 0; left &= left - 1) {
            action.accept(offset + Long.numberOfTrailingZeros(left));
        }
    }

    private long alignedFrom(long offset) {
        if (alignment == 1) {
            return -1L;
        }
        int toNext = Math.floorMod(-offset, alignment);
        return toNext < 64 ? aligned << toNext : 0;
    }

    /** Returns whether the search goes on. */
    private boolean deliver(Goal goal, Object sink, long index, Bits text, long start, long offset, int member) {
        if (goal == Goal.CONSUME) {
            ((LongConsumer) sink).accept(offset);
            return true;
        }
        if (goal == Goal.FILL) {
            long[] offsets = (long[]) sink;
            offsets[(int) index] = offset;
            return index + 1 < offsets.length;
        }
        if (goal == Goal.HANDLE) {
            int errors = members.errors(text, start, member);
            return ((MatchHandler) sink).onMatch(offset, members.pattern(member), members.isInverted(member), errors);
        }
        return goal != Goal.FIRST;
    }

    private long backward(Bits text, long first, long last, long end) {
        long origin = -text.start();
        long found = -1;
        // Each block may compare the whole pattern once, so it must not be shorter than that.
        long block = Math.max(MIN_BACKWARD_BLOCK, members.longest());
        for (long upper = last; upper >= first && found < 0; block = Math.min(4 * block, MAX_BACKWARD_BLOCK)) {
            long lower = Math.max(first, (upper - block) & ~7L);
            found = withOverlap.run(text, lower, upper, end, origin, Goal.LAST, Goal.NO_SINK);
            upper = lower - 1;
        }
        if (overlapping || found < 0) {
            return found;
        }
        // Which matches are kept depends on those before them, so go back to a point that no match spans.
        long fresh = found - origin;
        for (int steps = 0; ; steps++) {
            long spanning = firstSpanning(text, first, fresh, end, origin);
            if (spanning == fresh) {
                return run(text, fresh, last, end, origin, Goal.LAST, Goal.NO_SINK);
            }
            fresh = Math.max(first, stepBack(spanning, steps));
        }
    }

    /** The first start from {@code first} on of a match that begins before {@code point} and ends after it; else {@code point}. */
    long firstSpanning(Bits text, long first, long point, long end, long origin) {
        long last = Math.min(point - 1, end - members.shortest());
        long from = Math.max(first, point - members.longest() + 1);
        long offset = withOverlap.run(text, from, last, end, origin, Goal.FIRST, Goal.NO_SINK);
        if (offset < 0 || members.size() == 1) {
            return offset < 0 ? point : offset - origin;
        }
        // The shorter members of a set may match here and end too soon.
        long cursor = Cursor.START;
        for (long start = offset - origin; start <= last; start += alignment) {
            cursor = members.next(text, start, end, 0, cursor);
            for (int member = Cursor.member(cursor); member != Cursor.NO_MEMBER; member = Cursor.member(cursor)) {
                if (start + members.needle(member).length() > point) {
                    return start;
                }
                cursor = members.next(text, start, end, member + 1, cursor);
            }
        }
        return point;
    }

    /** The next point to try: a spanning match's own start, and every other time a leap that doubles, to get out of a long chain. */
    long stepBack(long spanning, int steps) {
        return steps % 2 == 0 ? spanning : spanning - ((long) members.longest() << (steps / 2));
    }
}
