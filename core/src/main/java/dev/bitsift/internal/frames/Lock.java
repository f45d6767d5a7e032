package dev.bitsift.internal.frames;

/** Follows confirmed syncs from one due offset to the next, and passes their frames on. */
final class Lock {
    private final Framing framing;
    private final Syncs syncs;
    private final Delivery delivery;

    /** The last sync that matched. */
    private long offset;

    private int member;
    private boolean delivered;
    /** The due offsets after it that failed. */
    private int failures;

    Lock(Framing framing, Syncs syncs, Delivery delivery) {
        this.framing = framing;
        this.syncs = syncs;
        this.delivery = delivery;
    }

    void startAt(long sync, int syncMember) {
        offset = sync;
        member = syncMember;
        delivered = false;
        failures = 0;
    }

    long offset() {
        return offset;
    }

    /** Whether failed syncs ended the lock, and not the end of the input. */
    boolean isLost() {
        return failures > framing.flywheel();
    }

    /** Reads on. Returns true when the lock ends, and false when the tape runs out or the handler stops. */
    boolean advance() {
        boolean inverted = syncs.members().isInverted(member);
        while (!isLost()) {
            if (!delivered && delivery.isComplete(offset)) {
                delivered = true;
                delivery.deliver(offset, member, false);
            }
            long due = offset + (failures + 1L) * framing.length();
            // A frame ends before the next sync does, so none is still owed once that sync can be tested.
            if (delivery.isStopped() || due >= syncs.firstUndecided()) {
                return false;
            }
            if (syncs.isPastTheEnd(due)) {
                return true;
            }
            int next = syncs.match(due, inverted);
            if (next == Syncs.NONE) {
                failures++;
            } else {
                deliverMissed(due, inverted);
                startAt(due, next);
            }
        }
        return true;
    }

    private void deliverMissed(long nextSync, boolean inverted) {
        for (long at = offset + framing.length(); at < nextSync; at += framing.length()) {
            delivery.deliver(at, syncs.closest(at, inverted), true);
        }
    }
}
