package dev.bitsift.internal.frames;

import dev.bitsift.internal.search.MemberHandler;
import dev.bitsift.internal.search.Searcher;
import dev.bitsift.internal.search.StreamSearch;

/** The search state. It runs the finder over the input, and offers each match once, as a candidate. */
final class Search {
    private final InputBuffer input;
    private final Syncs syncs;
    private final MemberHandler candidates;
    private final StreamSearch matches;

    /** Every match before this offset has been offered, and so have those at it of the members before {@link #nextMember}. */
    private long offset;

    private int nextMember;
    private long matchOrigin;
    private boolean paused;

    /** If {@code candidates} returns false, the search pauses and stays at that offset. */
    Search(Searcher searcher, InputBuffer input, Syncs syncs, MemberHandler candidates) {
        this.input = input;
        this.syncs = syncs;
        this.candidates = candidates;
        this.matches = new StreamSearch(searcher, this::offer);
    }

    /** Starts a new stream. Throws, and changes nothing, if a search could not start at this position. */
    void reset(long position) {
        matches.reset(position);
        startAt(position + syncs.members().referenceBits());
    }

    void startAt(long first) {
        offset = first;
        nextMember = 0;
    }

    long offset() {
        return offset;
    }

    /** Offers the matches up to the first offset that is undecided, unless it is paused before. */
    void advance() {
        long undecided = Math.min(syncs.firstUndecided(), input.end());
        if (offset >= undecided) {
            return;
        }
        // The start may have grown past the largest position that reset() accepts. Alignment needs only its remainder.
        long start = syncs.start(offset);
        long position = start % syncs.alignment();
        matchOrigin = start - position;
        paused = false;
        matches.reset(position);
        matches.feed(input.bits(), input.at(start), input.at(input.end()));
        if (input.isFinished()) {
            matches.finish();
        }
        if (!paused) {
            startAt(undecided);
        }
    }

    private boolean offer(long at, int member, int errors) {
        long sync = matchOrigin + at;
        if (!syncs.isDecided(sync)) {
            // This ends the finder's run without a pause, so the search moves on to the first undecided offset.
            return false;
        }
        if (sync == offset && member < nextMember) {
            return true;
        }
        offset = sync;
        nextMember = member + 1;
        paused = !candidates.onMatch(sync, member, errors);
        return !paused;
    }
}
