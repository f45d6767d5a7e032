package dev.bitsift.internal.frames;

import dev.bitsift.BitFinder;
import dev.bitsift.BitStream;

/**
 * The synchronizer's search and check states. The finder searches for a sync, which becomes the candidate. The check then
 * tests the next {@code confirm - 1} offsets at which a sync is due. If one fails, the search resumes after the candidate.
 */
final class Search {
    private enum State {
        SEARCHING,
        /** The check of a candidate is waiting for more input. */
        CHECKING,
        CONFIRMED
    }

    private final Framing framing;
    private final InputBuffer input;
    private final Syncs syncs;
    private final RuledOut ruledOut;
    private final BitStream matches;
    private final BestSync bestSync;

    private State state = State.SEARCHING;
    /** Every sync before this offset has been tried. If there is a candidate, it starts here. */
    private long offset;
    /** Has a bit for each polarity that was tried at {@link #offset}: 1 for upright, and 2 for inverted. */
    private int tried;

    private int member;
    private int matched;
    private long matchOrigin;
    private long candidates;

    /** {@code finder} must report overlapping matches. */
    Search(BitFinder finder, Framing framing, InputBuffer input, Syncs syncs, BestSync bestSync) {
        this.framing = framing;
        this.input = input;
        this.syncs = syncs;
        this.bestSync = bestSync;
        this.ruledOut = new RuledOut(Math.max(0, framing.confirm() - 2) * framing.length());
        this.matches =
                finder.newStream((at, pattern, inverted, errors) -> consider(matchOrigin + at, pattern, inverted));
    }

    /** Starts a new stream. Throws, and changes nothing, if a search could not start at this offset. */
    void reset(long first) {
        matches.reset(first);
        candidates = 0;
        startAt(first);
    }

    void startAt(long first) {
        state = State.SEARCHING;
        offset = first;
        tried = 0;
        ruledOut.clear();
    }

    long offset() {
        return offset;
    }

    long candidates() {
        return candidates;
    }

    /** Reads as far as it can. Returns true once there is a sync to lock on, and false if it needs more input. */
    boolean advance() {
        if (state == State.CHECKING) {
            check();
        }
        long undecided = Math.min(syncs.firstUndecided(), input.end());
        if (state == State.SEARCHING && offset < undecided) {
            // The offset may have grown past the largest that reset() accepts. Alignment needs only its remainder.
            long position = offset % syncs.alignment();
            matchOrigin = offset - position;
            matches.reset(position);
            input.feedTo(offset, matches);
            if (input.isFinished()) {
                matches.finish();
            }
            if (state == State.SEARCHING) {
                moveTo(undecided);
            }
        }
        return state == State.CONFIRMED && bestSync.advance();
    }

    /** Takes a match of the finder as a candidate, and checks it. Returns whether the search goes on. */
    private boolean consider(long sync, int pattern, boolean inverted) {
        if (sync >= syncs.firstUndecided()) {
            return false;
        }
        moveTo(sync);
        int polarity = inverted ? 2 : 1;
        if ((tried & polarity) != 0) {
            return true;
        }
        tried |= polarity;
        candidates++;
        if (!ruledOut.remove(sync, inverted)) {
            member = syncs.members().member(pattern, inverted);
            matched = 1;
            check();
        }
        return state == State.SEARCHING;
    }

    private void moveTo(long next) {
        tried = next == offset ? tried : 0;
        offset = next;
    }

    private void check() {
        boolean inverted = syncs.members().isInverted(member);
        for (; matched < framing.confirm(); matched++) {
            if (due(matched) >= syncs.firstUndecided()) {
                state = State.CHECKING;
                return;
            }
            if (syncs.match(due(matched), inverted) == Syncs.NONE) {
                for (int i = 1; i < matched; i++) {
                    ruledOut.add(due(i), inverted);
                }
                state = State.SEARCHING;
                return;
            }
        }
        state = State.CONFIRMED;
        bestSync.startAt(offset, member);
    }

    private long due(int frames) {
        return offset + (long) frames * framing.length();
    }
}
