package dev.bitsift.internal.frames;

import dev.bitsift.Orientation;

/**
 * Chooses the best of the confirmed syncs that overlap the first one found. There can be several. With errors allowed, a
 * sync word that resembles itself also matches a few bits early, in every frame. And where one pattern is another's
 * complement or rotation, several orientations match.
 *
 * <p>Candidates are tried in the order that breaks ties, and each is dropped once it has as many errors as the best so
 * far. So an exact, upright sync is chosen without waiting for more input.
 */
final class BestSync {
    private final Framing framing;
    private final Syncs syncs;
    private final DueSync dueSync;
    private final Orientation[] orientations;

    /** Candidates start before this offset, at which the first sync ends. */
    private long end;

    private long candidate;
    private int orientation;
    /** This many of the candidate's syncs have been checked, and {@link #errors} is their total. */
    private int checked;

    private long errors;
    private long due;

    private long best;
    private int bestOrientation;
    private long fewestErrors;

    BestSync(Framing framing, Syncs syncs) {
        this.framing = framing;
        this.syncs = syncs;
        this.dueSync = new DueSync(syncs);
        this.orientations = syncs.members().encoding().orientations().toArray(new Orientation[0]);
    }

    void startAt(long first, int member) {
        end = syncs.end(first, member);
        fewestErrors = Long.MAX_VALUE;
        startCandidate(first, 0);
    }

    long offset() {
        return best;
    }

    int member() {
        return syncs.match(best, orientations[bestOrientation]);
    }

    /** Reads as far as it can. Returns true once the best sync is known, and false if it needs more input. */
    boolean advance() {
        while (candidate < end && fewestErrors > 0) {
            int slip = checked == 0 ? 0 : framing.slip();
            if (!syncs.isDecided(due + slip)) {
                return false;
            }
            if (!canStillBeBest(slip)) {
                nextCandidate();
            } else if (++checked == framing.confirm()) {
                best = candidate;
                bestOrientation = orientation;
                fewestErrors = errors;
                nextCandidate();
            }
        }
        return true;
    }

    private boolean canStillBeBest(int slip) {
        if (!dueSync.find(due, slip, orientations[orientation])) {
            return false;
        }
        errors += syncs.fewestErrors(dueSync.offset(), orientations[orientation]);
        due = dueSync.offset() + framing.period();
        return errors < fewestErrors;
    }

    private void nextCandidate() {
        if (orientation + 1 < orientations.length) {
            startCandidate(candidate, orientation + 1);
        } else {
            startCandidate(candidate + syncs.alignment(), 0);
        }
    }

    private void startCandidate(long offset, int orientationIndex) {
        candidate = offset;
        orientation = orientationIndex;
        checked = 0;
        errors = 0;
        due = offset;
    }
}
