package dev.bitsift.internal.frames;

import dev.bitsift.FrameListener;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.search.Searcher;
import org.jspecify.annotations.Nullable;

/**
 * Takes a synchronizer's chunks, and runs its {@link Framer} on them. While bits of earlier chunks
 * are still needed, it copies the start of a chunk behind them. It reads the rest of the chunk in place.
 */
public final class FrameStream {
    // A chunk is copied in pieces, so that copying can stop as soon as the rest can be read in place. Each piece may
    // restart the finder, which reads the longest pattern's length again, so a piece is this much longer than that.
    private static final int PIECE_BITS = 8 * 512;

    private final int piece;
    private final InputBuffer input;
    private final Delivery delivery;
    private final Framer framer;
    private final Counts counts = new Counts();

    private long position;

    /** {@code searcher} must report overlapping matches. */
    public FrameStream(Searcher searcher, Framing framing, @Nullable SoftInput soft, FrameListener listener) {
        Members members = searcher.members();
        piece = members.longest() + PIECE_BITS;
        input = new InputBuffer(framing.span(members.longest()), piece, framing.lsbFirst());
        Syncs syncs = new Syncs(members, searcher.alignment(), input);
        delivery = new Delivery(framing, input, soft, members, listener, counts);
        LengthField field = framing.lengthField();
        framer = field == null
                ? new PeriodicFramer(searcher, framing, input, syncs, delivery, counts)
                : new BurstFramer(searcher, framing, field, input, syncs, delivery, counts);
        reset(0);
    }

    /** Starts a new stream, and keeps the counts. */
    public void reset(long offset) {
        framer.reset(offset);
        position = offset;
        input.reset(offset);
        delivery.reset(offset);
    }

    /** Returns false once the listener has stopped, and throws if the input is finished. */
    public boolean takesInput() {
        if (input.isFinished()) {
            throw new IllegalStateException("the synchronizer is finished: reset it before feeding it again");
        }
        return !delivery.isStopped();
    }

    /** Takes bits {@code [from, to)} of a view. Returns false once the listener has stopped. */
    public boolean feed(Bits chunk, long from, long to) {
        if (!takesInput()) {
            return false;
        }
        long chunkOffset = position;
        position += to - from;
        long next = chunk.start() + from;
        while (input.end() < position && !delivery.isStopped()) {
            long left = position - input.end();
            if (left > piece && oldest() >= chunkOffset) {
                readInPlace(chunk, next, left);
            } else {
                int count = (int) Math.min(left, piece);
                input.append(chunk, next, count);
                next += count;
                framer.advance();
            }
        }
        return !delivery.isStopped();
    }

    private void readInPlace(Bits chunk, long from, long count) {
        input.borrow(chunk, from, count);
        long kept = position;
        try {
            framer.advance();
            kept = delivery.isStopped() ? position : oldest();
        } finally {
            input.giveBack(kept);
        }
    }

    /** Ends the input. Returns false if the listener has stopped. */
    public boolean finish() {
        if (!input.isFinished()) {
            input.finish();
            framer.advance();
        }
        return !delivery.isStopped();
    }

    /** Returns the offset of the earliest bit that may still be needed. */
    private long oldest() {
        return delivery.firstBit(framer.oldestSync());
    }

    public long position() {
        return position;
    }

    public boolean isLocked() {
        return framer.isLocked();
    }

    public Counts counts() {
        return counts;
    }
}
