package dev.bitsift.internal.search;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.RecentBits;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.match.OpenMatches;

/**
 * Searches a stream of chunks. Each chunk is searched in place, and the starts near its ends are searched in a
 * copy of the {@link RecentBits}.
 *
 * <p>With patterns of mixed lengths, a short one can be complete while a longer one that starts earlier is still open.
 * The short match then waits, since the order of results must not depend on where the chunks were cut.
 */
public final class StreamSearch {
    // A chunk that exceeds the reach by no more than this is copied whole, which is cheaper than a second search.
    private static final int COPIED_BITS = 2048;
    private static final long MAX_POSITION = 1L << 62;
    private static final int CHUNKS_SEARCHED_AGAIN = 4;

    private final Searcher searcher;
    private final Members members;
    private final MemberHandler handler;
    private final RecentBits recent;
    private final OpenMatches open;
    private final MemberHandler relay = this::relay;
    /**
     * The most bits that a match can extend beyond the end of a chunk, rounded up to whole words, which are the
     * quickest to copy.
     */
    private final int reach;

    private final boolean onlyCounts;

    private long position;
    private long startLimit;
    private long count;
    private boolean stopped;
    private boolean finished;

    /**
     * All matches before this start are decided, and so are those at this start of the members before
     * {@link #nextMember}.
     */
    private long nextStart;

    private int nextMember;
    private boolean mayWait;

    public StreamSearch(Searcher searcher, MemberHandler handler) {
        this.searcher = searcher;
        this.members = searcher.members();
        this.handler = handler;
        this.reach = (members.longest() + 62) & -64;
        this.recent = new RecentBits(reach, reach + COPIED_BITS, false);
        this.open = new OpenMatches(members, searcher.alignment());
        this.onlyCounts = handler.equals(MemberHandler.IGNORE) && searcher.overlapping();
        reset(0, Long.MAX_VALUE);
    }

    /** Starts again at a position that the user gave. */
    public void reset(long position) {
        if (position < 0 || position > MAX_POSITION) {
            throw new IllegalArgumentException("a stream position is 0 to " + MAX_POSITION + ", not " + position);
        }
        reset(position, Long.MAX_VALUE);
    }

    /** Starts again at offset {@code position}, for the matches that start before {@code startLimit}. */
    void reset(long position, long startLimit) {
        this.position = position;
        this.startLimit = startLimit;
        count = 0;
        stopped = false;
        finished = false;
        nextStart = position;
        nextMember = 0;
        recent.clear();
        open.clear();
    }

    public long position() {
        return position;
    }

    public long count() {
        return count;
    }

    /** Takes storage bits {@code [from, to)} of the chunk. Returns false once the handler has stopped the search. */
    public boolean feed(Bits chunk, long from, long to) {
        if (finished) {
            throw new IllegalStateException("the stream is finished: reset it before feeding it again");
        }
        if (stopped) {
            return false;
        }
        boolean inPlace = to - from > reach + COPIED_BITS;
        int copied = inPlace ? reach : (int) (to - from);
        recent.append(chunk, from, copied);
        position += copied;
        search(recent.bits(), recent.length(), position - members.longest(), false);
        if (inPlace) {
            position += to - from - copied;
            search(chunk, to, position - members.longest(), false);
            recent.clear();
            recent.append(chunk, to - reach, reach);
        }
        if (members.shortest() < members.longest()) {
            searchTail(to - from);
        }
        return !stopped;
    }

    /**
     * Reports the matches that need not wait, among the starts at which only the shorter members have all their bits.
     */
    private void searchTail(long chunkBits) {
        long last = position - members.shortest();
        // Each chunk searches the undecided starts again. If that would cost more than searching a few chunks, or than
        // comparing a pattern's fixed bits, the starts that lie far back are decided now, up to the first one at which
        // a match is still open.
        long affordable = OpenMatches.FAR_BITS + Math.min(CHUNKS_SEARCHED_AGAIN * chunkBits, members.mostFixedBits());
        long near = reach > affordable ? Math.min(Math.min(last, position - OpenMatches.FAR_BITS), startLimit) : 0;
        while (nextStart < near && !stopped) {
            long first = open.firstOpen(recent.bits(), position - recent.length(), nextStart, near, position);
            search(recent.bits(), recent.length(), first - 1, false);
            search(recent.bits(), recent.length(), first, true);
            // The search gets past an open start only if a match that may not be overlapped covers that start.
            if (first < near && nextStart == first) {
                return;
            }
        }
        search(recent.bits(), recent.length(), last, true);
    }

    public void finish() {
        finished = true;
        search(recent.bits(), recent.length(), position - members.shortest(), false);
    }

    /** Decides the starts up to offset {@code upTo}. Storage bit {@code end} is at {@link #position}. */
    private void search(Bits text, long end, long upTo, boolean mayWait) {
        long last = Math.min(upTo, startLimit - 1);
        if (stopped || nextStart > last) {
            return;
        }
        long origin = position - end;
        this.mayWait = mayWait;
        long offsetOrigin = origin + members.referenceBits();
        if (onlyCounts && !mayWait && nextMember == 0) {
            count += searcher.count(text, nextStart - origin, last - origin, end, offsetOrigin);
        } else {
            searcher.visit(text, nextStart - origin, last - origin, end, offsetOrigin, Sink.MEMBERS, relay);
        }
        if (!mayWait && nextStart <= last) {
            moveTo(last + 1, 0);
        }
    }

    private boolean relay(long offset, int member, int errors) {
        long start = offset - members.referenceBits();
        if (start == nextStart && member < nextMember) {
            return true;
        }
        if (mayWait && anyOpenBefore(start, member)) {
            return false;
        }
        if (searcher.overlapping()) {
            moveTo(start, member + 1);
        } else {
            moveTo(searcher.after(start, member), 0);
        }
        count++;
        // The flag is set first, so that a handler that throws leaves the stream stopped and not half fed.
        stopped = true;
        stopped = !handler.onMatch(offset, member, errors);
        return !stopped;
    }

    /**
     * Returns whether a match that is still incomplete would come before this one. It also moves past the starts that
     * it rules out.
     */
    private boolean anyOpenBefore(long start, int member) {
        long origin = position - recent.length();
        for (; nextStart <= start; moveTo(nextStart + 1, 0)) {
            int earlier = nextStart == start ? member : members.size();
            if (open.isAnyOpen(recent.bits(), origin, nextStart, position, earlier)) {
                return true;
            }
        }
        return false;
    }

    private void moveTo(long start, int member) {
        nextStart = start;
        nextMember = member;
    }
}
