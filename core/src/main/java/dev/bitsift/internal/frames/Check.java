package dev.bitsift.internal.frames;

import dev.bitsift.Orientation;
import dev.bitsift.internal.code.Encoding;
import dev.bitsift.internal.search.Searcher;

/**
 * The check state. It takes the candidates of a {@link Search}, and tests the next {@code confirm - 1} offsets at which a
 * sync is due. If one fails, the search goes on from the candidate.
 */
final class Check {
    private enum State {
        SEARCHING,
        /** The check of a candidate is waiting for more input. */
        CHECKING,
        CONFIRMED
    }

    private final Framing framing;
    private final Syncs syncs;
    private final DueSync dueSync;
    private final BestSync bestSync;
    private final Counts counts;
    private final RuledOut ruledOut;
    private final Search search;

    private State state = State.SEARCHING;
    private long candidate;
    /** Has a bit for each orientation that was tried at {@link #candidate}. */
    private int tried;

    private int member;
    /** This many syncs have matched, and the last of them is at {@link #latest}. */
    private int matched;

    private long latest;

    Check(Searcher searcher, Framing framing, InputBuffer input, Syncs syncs, BestSync bestSync, Counts counts) {
        this.framing = framing;
        this.syncs = syncs;
        this.dueSync = new DueSync(syncs);
        this.bestSync = bestSync;
        this.counts = counts;
        int distance = Math.max(0, framing.confirm() - 2) * (framing.period() + framing.slip());
        this.ruledOut =
                new RuledOut(distance, syncs.members().encoding().orientations().size());
        this.search = new Search(searcher, input, syncs, this::consider);
    }

    void reset(long position) {
        search.reset(position);
        startAt(search.offset());
    }

    void startAt(long first) {
        search.startAt(first);
        state = State.SEARCHING;
        tried = 0;
        ruledOut.clear();
    }

    /** Returns the offset of the earliest sync that may yet be confirmed. */
    long offset() {
        return search.offset();
    }

    /** Reads as far as it can. Returns true once there is a sync to lock on, and false if it needs more input. */
    boolean advance() {
        if (state == State.CHECKING) {
            check();
        }
        if (state == State.SEARCHING) {
            search.advance();
        }
        return state == State.CONFIRMED && bestSync.advance();
    }

    private boolean consider(long sync, int syncMember, int errors) {
        tried = sync == candidate ? tried : 0;
        candidate = sync;
        // The check is the same for all patterns, so it is made once for each orientation.
        int index = Encoding.index(syncs.members().orientation(syncMember));
        if ((tried & (1 << index)) != 0) {
            return true;
        }
        tried |= 1 << index;
        counts.candidates++;
        if (!ruledOut.remove(sync, index)) {
            member = syncMember;
            matched = 1;
            latest = sync;
            check();
        }
        return state == State.SEARCHING;
    }

    private void check() {
        Orientation orientation = syncs.members().orientation(member);
        while (matched < framing.confirm()) {
            long due = latest + framing.period();
            if (!syncs.isDecided(due + framing.slip())) {
                state = State.CHECKING;
                return;
            }
            if (!dueSync.find(due, framing.slip(), orientation)) {
                state = State.SEARCHING;
                return;
            }
            latest = dueSync.offset();
            if (++matched < framing.confirm()) {
                // This counts only if the check fails. A lock clears the record before the search meets the sync.
                ruledOut.add(latest, Encoding.index(orientation));
            }
        }
        state = State.CONFIRMED;
        bestSync.startAt(candidate, member);
    }
}
