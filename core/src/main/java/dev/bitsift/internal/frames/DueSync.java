package dev.bitsift.internal.frames;

import dev.bitsift.Orientation;

/** Looks for the sync that is due at an offset, which a slip may have moved, and holds the one that it found last. */
final class DueSync {
    private final Syncs syncs;

    private long offset;
    private int member;

    DueSync(Syncs syncs) {
        this.syncs = syncs;
    }

    /**
     * Returns whether a sync matches within {@code slip} bits of {@code due}. Of several it takes the one with the fewest
     * errors, then the nearest, then the earlier. Offset {@code due + slip} must be decided.
     */
    boolean find(long due, int slip, Orientation orientation) {
        offset = due;
        member = syncs.match(due, orientation);
        if (slip > 0) {
            lookAround(due, slip, orientation);
        }
        return member != Syncs.NONE;
    }

    private void lookAround(long due, int slip, Orientation orientation) {
        int fewest = member == Syncs.NONE ? Integer.MAX_VALUE : syncs.fewestErrors(due, orientation);
        for (int distance = 1; distance <= slip && fewest > 0; distance++) {
            fewest = takeIfBetter(due - distance, orientation, fewest);
            fewest = takeIfBetter(due + distance, orientation, fewest);
        }
    }

    private int takeIfBetter(long at, Orientation orientation, int fewest) {
        int match = syncs.match(at, orientation);
        int errors = match == Syncs.NONE ? Integer.MAX_VALUE : syncs.fewestErrors(at, orientation);
        if (errors < fewest) {
            offset = at;
            member = match;
        }
        return Math.min(errors, fewest);
    }

    long offset() {
        return offset;
    }

    int member() {
        return member;
    }
}
