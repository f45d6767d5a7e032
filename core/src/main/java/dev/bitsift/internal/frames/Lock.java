package dev.bitsift.internal.frames;

/**
 * The synchronizer's lock and flywheel states. In lock it tests only the offset at which the next sync is due, and
 * delivers a frame for each that matches. The flywheel keeps the lock over a few syncs in a row that do not.
 */
final class Lock {
    private final Framing framing;
    private final Syncs syncs;
    private final Delivery delivery;

    /** The last sync that matched starts at this offset. */
    private long offset;

    private int member;
    private boolean delivered;
    /** This many syncs have been missed since then. While it is above 0, the flywheel holds the lock. */
    private int misses;

    Lock(Framing framing, Syncs syncs, Delivery delivery) {
        this.framing = framing;
        this.syncs = syncs;
        this.delivery = delivery;
    }

    void startAt(long sync, int syncMember) {
        offset = sync;
        member = syncMember;
        delivered = false;
        misses = 0;
    }

    long offset() {
        return offset;
    }

    /** Returns whether the flywheel has run out. The end of the input also ends a lock, but is no loss. */
    boolean isLost() {
        return misses > framing.flywheel();
    }

    /** Reads as far as it can. Returns true if the lock ended, and false if the input ran out or the handler stopped. */
    boolean advance() {
        boolean inverted = syncs.members().isInverted(member);
        while (!isLost()) {
            if (!delivered && delivery.isComplete(offset)) {
                delivered = true;
                delivery.deliver(offset, member, false);
            }
            long due = offset + (misses + 1L) * framing.length();
            // A frame ends before the next sync does, so it has been delivered by the time that sync can be tested.
            if (delivery.isStopped() || due >= syncs.firstUndecided()) {
                return false;
            }
            if (syncs.isPastTheEnd(due)) {
                return true;
            }
            int next = syncs.match(due, inverted);
            if (next == Syncs.NONE) {
                misses++;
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
