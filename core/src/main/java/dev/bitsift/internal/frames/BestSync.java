package dev.bitsift.internal.frames;

/**
 * Chooses the best of the confirmed syncs that overlap the first one found. There can be several. With errors allowed, a
 * sync word that resembles itself also matches a few bits early, in every frame. And where one pattern is another's
 * complement, both polarities match.
 *
 * <p>Candidates are tried in the order that breaks ties, and each is dropped once it has as many errors as the best so
 * far. So an exact, upright sync is chosen without waiting for more input.
 */
final class BestSync {
    private final Framing framing;
    private final Syncs syncs;

    /** Candidates start before this offset, at which the first sync ends. */
    private long end;

    private long candidate;
    private boolean inverted;
    /** This many of the candidate's syncs have been checked, and {@link #errors} is their total. */
    private int checked;

    private long errors;

    private long best;
    private boolean bestInverted;
    private long fewestErrors;

    BestSync(Framing framing, Syncs syncs) {
        this.framing = framing;
        this.syncs = syncs;
    }

    void startAt(long first, int member) {
        end = first + syncs.members().needle(member).length();
        fewestErrors = Long.MAX_VALUE;
        startCandidate(first, false);
    }

    long offset() {
        return best;
    }

    int member() {
        return syncs.match(best, bestInverted);
    }

    /** Reads as far as it can. Returns true once the best sync is known, and false if it needs more input. */
    boolean advance() {
        while (candidate < end && fewestErrors > 0) {
            long due = candidate + (long) checked * framing.length();
            if (due >= syncs.firstUndecided()) {
                return false;
            }
            if (!canStillBeBest(due)) {
                nextCandidate();
            } else if (++checked == framing.confirm()) {
                best = candidate;
                bestInverted = inverted;
                fewestErrors = errors;
                nextCandidate();
            }
        }
        return true;
    }

    private boolean canStillBeBest(long due) {
        if (syncs.match(due, inverted) == Syncs.NONE) {
            return false;
        }
        errors += syncs.fewestErrors(due, inverted);
        return errors < fewestErrors;
    }

    private void nextCandidate() {
        if (!inverted && syncs.hasComplements()) {
            startCandidate(candidate, true);
        } else {
            startCandidate(candidate + syncs.alignment(), false);
        }
    }

    private void startCandidate(long offset, boolean complement) {
        candidate = offset;
        inverted = complement;
        checked = 0;
        errors = 0;
    }
}
