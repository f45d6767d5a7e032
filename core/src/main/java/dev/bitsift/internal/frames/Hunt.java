package dev.bitsift.internal.frames;

import dev.bitsift.BitFinder;
import dev.bitsift.BitStream;

/** The search for the first sync that its next {@code confirm - 1} due offsets confirm. */
final class Hunt {
    private enum State {
        SEARCHING,
        /** The candidate needs bits that have not come. */
        WAITING,
        CONFIRMED
    }

    private final Framing framing;
    private final Tape tape;
    private final Syncs syncs;
    private final RuledOut ruledOut;
    private final BitStream search;
    private final Contest contest;

    private State state = State.SEARCHING;
    /** No sync before this offset is left to try. It is the candidate's, if there is one. */
    private long offset;
    /** The polarities that were tried at {@link #offset}: 1 for upright, 2 for inverted. */
    private int tried;

    private int member;
    private int matched;
    private long searchOrigin;
    private long candidates;

    /** The finder reports matches that overlap. */
    Hunt(BitFinder finder, Framing framing, Tape tape, Syncs syncs, Contest contest) {
        this.framing = framing;
        this.tape = tape;
        this.syncs = syncs;
        this.contest = contest;
        this.ruledOut = new RuledOut(Math.max(0, framing.confirm() - 2) * framing.length());
        this.search =
                finder.newStream((at, pattern, inverted, errors) -> consider(searchOrigin + at, pattern, inverted));
    }

    /** Starts a new stream. Throws, and changes nothing, if a search could not start at this offset. */
    void reset(long first) {
        search.reset(first);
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

    /** Reads on. Returns true once a sync is confirmed and the contest has its winner, and false when the tape runs out. */
    boolean advance() {
        if (state == State.WAITING) {
            confirm();
        }
        long undecided = Math.min(syncs.firstUndecided(), tape.end());
        if (state == State.SEARCHING && offset < undecided) {
            // Only the remainder matters to alignment, and a stream cannot start at every offset that it can reach.
            long position = offset % syncs.alignment();
            searchOrigin = offset - position;
            search.reset(position);
            tape.play(offset, search);
            if (tape.isFinished()) {
                search.finish();
            }
            if (state == State.SEARCHING) {
                moveTo(undecided);
            }
        }
        return state == State.CONFIRMED && contest.advance();
    }

    /** Returns whether the search goes on. */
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
            confirm();
        }
        return state == State.SEARCHING;
    }

    private void moveTo(long next) {
        tried = next == offset ? tried : 0;
        offset = next;
    }

    private void confirm() {
        boolean inverted = syncs.members().isInverted(member);
        for (; matched < framing.confirm(); matched++) {
            if (due(matched) >= syncs.firstUndecided()) {
                state = State.WAITING;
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
        contest.startAt(offset, member);
    }

    private long due(int frames) {
        return offset + (long) frames * framing.length();
    }
}
