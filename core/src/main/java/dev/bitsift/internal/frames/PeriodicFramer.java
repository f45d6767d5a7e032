package dev.bitsift.internal.frames;

import dev.bitsift.internal.search.Searcher;

/** Finds frames of one length that follow each other, by alternating between {@link Check} and {@link Lock}. */
final class PeriodicFramer implements Framer {
    private final Syncs syncs;
    private final Delivery delivery;
    private final BestSync bestSync;
    private final Check check;
    private final Lock lock;

    private boolean locked;

    PeriodicFramer(
            Searcher searcher, Framing framing, InputBuffer input, Syncs syncs, Delivery delivery, Counts counts) {
        this.syncs = syncs;
        this.delivery = delivery;
        bestSync = new BestSync(framing, syncs);
        check = new Check(searcher, framing, input, syncs, bestSync, counts);
        lock = new Lock(framing, syncs, delivery);
    }

    @Override
    public void reset(long position) {
        check.reset(position);
        locked = false;
    }

    @Override
    public void advance() {
        while (!delivery.isStopped() && (locked ? lock.advance() : check.advance())) {
            locked = !locked;
            if (locked) {
                int member = bestSync.member();
                lock.startAt(bestSync.offset(), member);
                delivery.reportLock(lock.offset(), syncs.members().orientation(member));
            } else {
                check.startAt(lock.offset() + 1);
                if (lock.isLost()) {
                    delivery.reportLoss(lock.lastMiss());
                }
            }
        }
    }

    @Override
    public long oldestSync() {
        return locked ? lock.offset() : check.offset();
    }

    @Override
    public boolean isLocked() {
        return locked;
    }
}
