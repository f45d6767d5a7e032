package dev.bitsift.internal.frames;

/**
 * Chooses among the confirmed syncs that overlap the first one. With errors allowed, a sync that resembles itself also
 * matches a few bits early, in every frame; and where one pattern is another's complement, both polarities match.
 *
 * <p>Rivals are tried in the order that breaks ties, and each only while it can still win. So an exact upright sync waits
 * for no further input.
 */
final class Contest {
    private final Framing framing;
    private final Syncs syncs;

    /** The offset after the first sync. */
    private long end;

    private long rival;
    private boolean inverted;
    /** How many of the rival's confirming syncs were tested, and their errors. */
    private int tested;

    private long errors;

    private long winner;
    private boolean winnerInverted;
    private long fewestErrors;

    Contest(Framing framing, Syncs syncs) {
        this.framing = framing;
        this.syncs = syncs;
    }

    void startAt(long first, int member) {
        end = first + syncs.members().needle(member).length();
        fewestErrors = Long.MAX_VALUE;
        enter(first, false);
    }

    long offset() {
        return winner;
    }

    int member() {
        return syncs.match(winner, winnerInverted);
    }

    /** Reads on. Returns true once the winner is known, and false when the tape runs out. */
    boolean advance() {
        while (rival < end && fewestErrors > 0) {
            long due = rival + (long) tested * framing.length();
            if (due >= syncs.firstUndecided()) {
                return false;
            }
            if (!survives(due)) {
                nextRival();
            } else if (++tested == framing.confirm()) {
                winner = rival;
                winnerInverted = inverted;
                fewestErrors = errors;
                nextRival();
            }
        }
        return true;
    }

    private boolean survives(long due) {
        if (syncs.match(due, inverted) == Syncs.NONE) {
            return false;
        }
        errors += syncs.fewestErrors(due, inverted);
        return errors < fewestErrors;
    }

    private void nextRival() {
        if (!inverted && syncs.hasComplements()) {
            enter(rival, true);
        } else {
            enter(rival + syncs.alignment(), false);
        }
    }

    private void enter(long offset, boolean complement) {
        rival = offset;
        inverted = complement;
        tested = 0;
        errors = 0;
    }
}
