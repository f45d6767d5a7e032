package dev.bitsift.internal.frames;

import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.match.Members;

/**
 * The synchronizer's state machine, which alternates between {@link Search} and {@link Lock}. While bits of earlier chunks
 * are still needed, it copies the start of a chunk behind them. It reads the rest of the chunk in place.
 */
public final class FrameStream {
    // A chunk is copied in pieces, so that copying can stop as soon as the rest can be read in place. Each piece may
    // restart the finder, which reads the longest pattern's length again, so a piece is this much longer than that.
    private static final int PIECE_BITS = 8 * 512;

    private final int piece;
    private final InputBuffer input;
    private final Delivery delivery;
    private final BestSync bestSync;
    private final Search search;
    private final Lock lock;

    private long position;
    private long losses;
    private boolean locked;

    /** {@code finder} must report overlapping matches. {@code members} and {@code alignment} must be the same as its own. */
    public FrameStream(BitFinder finder, Members members, int alignment, Framing framing, FrameSink sink) {
        piece = members.longest() + PIECE_BITS;
        input = new InputBuffer(framing.span(members.longest()), piece, framing.lsbFirst());
        Syncs syncs = new Syncs(members, alignment, input);
        delivery = new Delivery(framing, input, syncs, sink);
        bestSync = new BestSync(framing, syncs);
        search = new Search(finder, framing, input, syncs, bestSync);
        lock = new Lock(framing, syncs, delivery);
    }

    public void reset(long offset) {
        search.reset(offset);
        position = offset;
        losses = 0;
        locked = false;
        input.reset(offset);
        delivery.reset(offset);
    }

    /** Takes bits {@code [from, to)} of a text, whose view is {@code chunk}. Returns false once the handler has stopped. */
    public boolean feed(BitText text, Bits chunk, long from, long to) {
        if (input.isFinished()) {
            throw new IllegalStateException("the synchronizer is finished: reset it before feeding it again");
        }
        if (delivery.isStopped()) {
            return false;
        }
        long chunkOffset = position;
        position += to - from;
        long next = chunk.start() + from;
        while (input.end() < position && !delivery.isStopped()) {
            long left = position - input.end();
            if (left > piece && oldest() >= chunkOffset) {
                readInPlace(text, chunk, next, left);
            } else {
                long count = Math.min(left, piece);
                input.append(chunk, next, count, oldest());
                next += count;
                advance();
            }
        }
        return !delivery.isStopped();
    }

    private void readInPlace(BitText text, Bits chunk, long from, long count) {
        input.borrow(text, chunk, from, count);
        long kept = position;
        try {
            advance();
            kept = delivery.isStopped() ? position : oldest();
        } finally {
            input.giveBack(kept);
        }
    }

    public void finish() {
        if (!input.isFinished()) {
            input.finish();
            advance();
        }
    }

    /** Returns the offset of the earliest bit that may still be needed. */
    private long oldest() {
        return delivery.firstBit(locked ? lock.offset() : search.offset());
    }

    private void advance() {
        while (!delivery.isStopped() && (locked ? lock.advance() : search.advance())) {
            if (locked) {
                losses += lock.isLost() ? 1 : 0;
                search.startAt(lock.offset() + 1);
            } else {
                lock.startAt(bestSync.offset(), bestSync.member());
            }
            locked = !locked;
        }
    }

    public long position() {
        return position;
    }

    public boolean isLocked() {
        return locked;
    }

    public long candidates() {
        return search.candidates();
    }

    public long frames() {
        return delivery.frames();
    }

    public long missedFrames() {
        return delivery.missedFrames();
    }

    public long lockLosses() {
        return losses;
    }
}
