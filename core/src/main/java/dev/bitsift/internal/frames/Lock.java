package dev.bitsift.internal.frames;

import dev.bitsift.Orientation;
import dev.bitsift.internal.match.Members;

/**
 * The synchronizer's lock and flywheel states. In lock it tests only the offset at which the next sync is due, and
 * delivers a frame for each that matches. The flywheel keeps the lock over a few syncs in a row that do not.
 */
final class Lock {
    private final Framing framing;
    private final Syncs syncs;
    private final DueSync dueSync;
    private final Delivery delivery;
    private final int period;
    private final long frameReach;

    /** The last sync that matched starts at this offset. */
    private long offset;

    private int member;
    private boolean delivered;
    /** This many syncs have been missed since then. While it is above 0, the flywheel holds the lock. */
    private int misses;

    Lock(Framing framing, Syncs syncs, Delivery delivery) {
        this.framing = framing;
        this.syncs = syncs;
        this.dueSync = new DueSync(syncs);
        this.delivery = delivery;
        this.period = framing.period();
        this.frameReach = delivery.reach(framing.length());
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

    /** Returns the offset at which the latest missed sync was due. */
    long lastMiss() {
        return offset + (long) misses * period;
    }

    /** Reads as far as it can. Returns true if the lock ended, and false if the input ran out or the listener stopped. */
    boolean advance() {
        Orientation orientation = syncs.members().orientation(member);
        while (!isLost()) {
            if (!delivered && delivery.hasInputTo(offset + frameReach)) {
                delivered = true;
                deliver(offset, member, false);
            }
            long due = lastMiss() + period;
            // A frame ends before the next sync does, so it has been delivered by the time that sync can be tested.
            if (delivery.isStopped() || !syncs.isDecided(due + framing.slip())) {
                return false;
            }
            if (dueSync.find(due, framing.slip(), orientation)) {
                deliverMissed(due, orientation);
                startAt(dueSync.offset(), dueSync.member());
            } else if (syncs.isPastTheEnd(due)) {
                return true;
            } else {
                misses++;
            }
        }
        return true;
    }

    private void deliverMissed(long due, Orientation orientation) {
        for (long at = offset + period; at < due; at += period) {
            // A sync that is early can be the end of the input, and cut the frame before it short.
            if (delivery.hasInputTo(at + frameReach)) {
                deliver(at, syncs.closest(at, orientation), true);
            }
        }
    }

    private void deliver(long sync, int syncMember, boolean missed) {
        Members members = syncs.members();
        int errors = missed || members.maxErrors() > 0 ? syncs.errors(sync, syncMember, Integer.MAX_VALUE) : 0;
        delivery.deliver(sync, syncMember, errors, missed, framing.length());
    }
}
