package dev.bitsift.internal.search;

import static dev.bitsift.internal.search.Sink.Nothing.NOTHING;

import dev.bitsift.MatchHandler;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.match.MemberMatchers;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.plan.Plan;
import java.util.Objects;
import java.util.function.LongConsumer;

/**
 * Runs a finder's searches of a text in memory. Each search gives a {@link Sink} to {@link #visit}, which a subclass
 * implements for one pattern or for a set. All state is in local variables, which is what makes a finder thread-safe
 * and free of garbage.
 *
 * <p>The public methods take bits {@code [from, to)} of the view. The others take the starts {@code [first, last]} and
 * the {@code end} of the text as storage positions, and add {@code origin} to a position to make a reported offset.
 */
public abstract class Searcher {
    // A backward search searches blocks forward, taking the last block first. The blocks grow, so that the work stays
    // in proportion to the distance from the end, up to a size that the cache still holds.
    private static final long MIN_BACKWARD_BLOCK = 8 * 256;
    private static final long MAX_BACKWARD_BLOCK = 8 * 256 * 1024;

    final Plan plan;
    final Members members;
    final int alignment;
    final boolean overlapping;
    private final Searcher withOverlap;
    private final Sink<MatchHandler> handlerSink;

    /** Bit {@code i} is set where the alignment divides {@code i}. */
    private final long aligned;

    Searcher(Plan plan, Members members, int alignment, boolean overlapping) {
        this.plan = plan;
        this.members = members;
        this.alignment = alignment;
        this.overlapping = overlapping;
        this.withOverlap = overlapping ? this : of(plan, members, alignment, true);
        this.handlerSink = Sink.forHandlers(members);
        long multiples = 0;
        for (long i = 0; i < 64; i += alignment) {
            multiples |= 1L << i;
        }
        this.aligned = multiples;
    }

    public static Searcher of(Plan plan, Members members, int alignment, boolean overlapping) {
        if (members.matcherCount() == 1) {
            return new PatternSearcher(plan, members, alignment, overlapping);
        }
        return overlapping && !members.formsMayTie() && members.matcherCount() <= MemberMatchers.MAX_IN_SMALL_SET
                ? new SmallSetSearcher(plan, members, alignment)
                : new SetSearcher(plan, members, alignment, overlapping);
    }

    /** Gives the sink each match, in order, and returns its result. */
    abstract <T> long visit(Bits text, long first, long last, long end, long origin, Sink<T> sink, T target);

    /** Returns the number of matches. Subclasses count without visiting each match where they can. */
    long count(Bits text, long first, long last, long end, long origin) {
        return visit(text, first, last, end, origin, Sink.COUNT, NOTHING);
    }

    /**
     * Returns the first start in {@code [from, last]} of a match that ends after {@code point}, or {@code point} if
     * there is none. Some member must match at {@code from}.
     */
    abstract long firstReaching(Bits text, long from, long last, long point, long end);

    public final Members members() {
        return members;
    }

    public final int alignment() {
        return alignment;
    }

    public final boolean overlapping() {
        return overlapping;
    }

    public final Searcher withOverlap() {
        return withOverlap;
    }

    /** Returns the offset of the first match, or -1. Subclasses find it without {@link #visit} where they can. */
    public long indexOf(Bits text, long from, long to) {
        return search(text, from, to, Sink.FIRST, NOTHING) - 1;
    }

    public final long count(Bits text, long from, long to) {
        long end = checkedEnd(text, from, to);
        return count(text, firstStart(text, from), end - members.shortest(), end, origin(text));
    }

    public final void forEach(Bits text, long from, long to, LongConsumer action) {
        search(text, from, to, Sink.CONSUMER, action);
    }

    public final int findInto(Bits text, long from, long to, long[] offsets) {
        checkedEnd(text, from, to);
        return offsets.length == 0 ? 0 : (int) search(text, from, to, Sink.ARRAY, offsets);
    }

    public final long scan(Bits text, long from, long to, MatchHandler handler) {
        return search(text, from, to, handlerSink, handler);
    }

    final long scanMembers(Bits text, long from, long to, MemberHandler handler) {
        return search(text, from, to, Sink.MEMBERS, handler);
    }

    private <T> long search(Bits text, long from, long to, Sink<T> sink, T target) {
        long end = checkedEnd(text, from, to);
        return visit(text, firstStart(text, from), end - members.shortest(), end, origin(text), sink, target);
    }

    /** Returns the first start of a match whose offset is {@code from} or more. */
    final long firstStart(Bits text, long from) {
        return text.start() + Math.max(0, from - members.referenceBits());
    }

    final long origin(Bits text) {
        return members.referenceBits() - text.start();
    }

    static long checkedEnd(Bits text, long from, long to) {
        Objects.checkFromToIndex(from, to, text.end() - text.start());
        return text.start() + to;
    }

    public final long lastIndexOf(Bits text, long from, long to) {
        long end = checkedEnd(text, from, to);
        long first = firstStart(text, from);
        long last = end - members.shortest();
        long origin = origin(text);
        long found = -1;
        // Each block may compare the whole pattern once, so a block must not be shorter than the pattern.
        long block = Math.max(MIN_BACKWARD_BLOCK, members.longest());
        for (long upper = last; upper >= first && found < 0; block = Math.min(4 * block, MAX_BACKWARD_BLOCK)) {
            long lower = Math.max(first, (upper - block) & ~7L);
            found = withOverlap.visit(text, lower, upper, end, origin, Sink.LAST, NOTHING) - 1;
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
                return visit(text, fresh, last, end, origin, Sink.LAST, NOTHING) - 1;
            }
            fresh = Math.max(first, stepBack(spanning, steps));
        }
    }

    /**
     * Returns the first start from {@code first} on of a match that begins before {@code point} and ends after it, or
     * {@code point} if there is none. A last bit that is only the next match's reference level does not count.
     */
    final long firstSpanning(Bits text, long first, long point, long end, long origin) {
        long last = Math.min(point - 1, end - members.shortest());
        long from = Math.max(first, point - members.longest() + members.referenceBits() + 1);
        long offset = withOverlap.visit(text, from, last, end, origin, Sink.FIRST, NOTHING) - 1;
        return offset < 0 ? point : firstReaching(text, offset - origin, last, point, end);
    }

    /**
     * Returns the next point to try in the search for one that no match spans. That is the spanning match's own start
     * or, at every other step, a point further back by a distance that doubles, to get out of a long chain of matches.
     */
    final long stepBack(long spanning, int steps) {
        return steps % 2 == 0 ? spanning : spanning - ((long) members.longest() << (steps / 2));
    }

    /**
     * Returns where the next match may start after this member has matched at {@code offset}, not counting other
     * members at the same offset.
     */
    final long after(long offset, int member) {
        return offset + (overlapping ? 1 : members.needle(member).length() - members.referenceBits());
    }

    /** Returns a mask in which bit {@code i} is set if the alignment divides {@code offset + i}. */
    final long alignedFrom(long offset) {
        if (alignment == 1) {
            return -1L;
        }
        int toNext = Math.floorMod(-offset, alignment);
        return toNext < 64 ? aligned << toNext : 0;
    }

    /** Gives the sink one match of this member or, if a matcher finds the two together, of its complement. */
    final <T> long deliver(Bits text, long start, long origin, int member, Sink<T> sink, T target, long result) {
        int errors = sink.wantsDetails() ? members.errors(text, start, member) : 0;
        if (errors > members.maxErrors()) {
            assert member % 2 == 0 : "a matcher gave a start at which its pattern does not match";
            return deliver(text, start, origin, member + 1, sink, target, result);
        }
        return sink.take(target, result, start + origin, 1, member, errors);
    }
}
