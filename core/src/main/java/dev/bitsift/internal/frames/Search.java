package dev.bitsift.internal.frames;

import dev.bitsift.BitFinder;
import dev.bitsift.BitStream;
import dev.bitsift.MatchHandler;
import dev.bitsift.Orientation;

/** The search state. It runs the finder over the input, and offers each match once, as a candidate. */
final class Search {
    /** Receives the candidates. */
    interface Candidates {
        /** Returns false to pause the search, which then stays at this offset. */
        boolean take(long offset, int pattern, Orientation orientation, int errors);
    }

    private final InputBuffer input;
    private final Syncs syncs;
    private final Candidates candidates;
    private final BitStream matches;

    /** Every match before this offset has been offered, and so have those at it of the members before {@link #nextMember}. */
    private long offset;

    private int nextMember;
    private long matchOrigin;
    private boolean paused;

    /** {@code finder} must report overlapping matches. */
    Search(BitFinder finder, InputBuffer input, Syncs syncs, Candidates candidates) {
        this.input = input;
        this.syncs = syncs;
        this.candidates = candidates;
        this.matches = finder.newStream((MatchHandler.Oriented) this::offer);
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
        input.feedTo(start, matches);
        if (input.isFinished()) {
            matches.finish();
        }
        if (!paused) {
            startAt(undecided);
        }
    }

    private boolean offer(long at, int pattern, Orientation orientation, int errors) {
        long sync = matchOrigin + at;
        int member = syncs.members().member(pattern, orientation);
        if (!syncs.isDecided(sync)) {
            return false;
        }
        if (sync == offset && member < nextMember) {
            return true;
        }
        offset = sync;
        nextMember = member + 1;
        paused = !candidates.take(sync, pattern, orientation, errors);
        return !paused;
    }
}
