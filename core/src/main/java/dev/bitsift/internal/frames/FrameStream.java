package dev.bitsift.internal.frames;

import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.match.Members;

/**
 * Passes a stream between hunt and lock. The start of a chunk is copied to the tape while earlier bits are still needed;
 * the rest is read in place.
 */
public final class FrameStream {
    // Chunks are copied in pieces, so that little is copied in vain. Each piece may start a search, which costs a pass
    // over the longest pattern, so a piece is this much longer than that.
    private static final int PIECE_BITS = 8 * 512;

    private final int piece;
    private final Tape tape;
    private final Delivery delivery;
    private final Contest contest;
    private final Hunt hunt;
    private final Lock lock;

    private long position;
    private long losses;
    private boolean locked;

    /** The finder reports matches that overlap; the members and alignment are its own. */
    public FrameStream(BitFinder finder, Members members, int alignment, Framing framing, FrameSink sink) {
        piece = members.longest() + PIECE_BITS;
        tape = new Tape(framing.span(members.longest()), piece, framing.lsbFirst());
        Syncs syncs = new Syncs(members, alignment, tape);
        delivery = new Delivery(framing, tape, syncs, sink);
        contest = new Contest(framing, syncs);
        hunt = new Hunt(finder, framing, tape, syncs, contest);
        lock = new Lock(framing, syncs, delivery);
    }

    public void reset(long offset) {
        hunt.reset(offset);
        position = offset;
        losses = 0;
        locked = false;
        tape.reset(offset);
        delivery.reset(offset);
    }

    /** Takes bits {@code [from, to)} of a text, whose view is {@code chunk}. Returns false once the handler has stopped. */
    public boolean feed(BitText text, Bits chunk, long from, long to) {
        if (tape.isFinished()) {
            throw new IllegalStateException("the synchronizer is finished: reset it before feeding it again");
        }
        if (delivery.isStopped()) {
            return false;
        }
        long chunkOffset = position;
        position += to - from;
        long next = chunk.start() + from;
        while (tape.end() < position && !delivery.isStopped()) {
            long left = position - tape.end();
            if (left > piece && oldest() >= chunkOffset) {
                readInPlace(text, chunk, next, left);
            } else {
                long count = Math.min(left, piece);
                tape.append(chunk, next, count, oldest());
                next += count;
                advance();
            }
        }
        return !delivery.isStopped();
    }

    private void readInPlace(BitText text, Bits chunk, long from, long count) {
        tape.borrow(text, chunk, from, count);
        long kept = position;
        try {
            advance();
            kept = delivery.isStopped() ? position : oldest();
        } finally {
            tape.giveBack(kept);
        }
    }

    public void finish() {
        if (!tape.isFinished()) {
            tape.finish();
            advance();
        }
    }

    /** The first bit that may yet be read. */
    private long oldest() {
        return delivery.firstBit(locked ? lock.offset() : hunt.offset());
    }

    private void advance() {
        while (!delivery.isStopped() && (locked ? lock.advance() : hunt.advance())) {
            if (locked) {
                losses += lock.isLost() ? 1 : 0;
                hunt.startAt(lock.offset() + 1);
            } else {
                lock.startAt(contest.offset(), contest.member());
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
        return hunt.candidates();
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
