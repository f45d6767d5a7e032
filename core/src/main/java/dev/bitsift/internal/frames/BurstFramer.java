package dev.bitsift.internal.frames;

import dev.bitsift.internal.code.HardDecoder;
import dev.bitsift.internal.search.Searcher;

/**
 * Finds frames that give their own length. Every match is a frame, even inside another, since only a checksum can tell
 * which is real. The search pauses at a sync until its frame is complete, which keeps the frames in order.
 */
final class BurstFramer implements Framer {
    private final Framing framing;
    private final LengthField field;
    private final InputBuffer input;
    private final Syncs syncs;
    private final Delivery delivery;
    private final Counts counts;
    private final Search search;

    /** While this is true, the sync at the search's offset is waiting for more of its frame. */
    private boolean waiting;

    private int member;
    private int errors;

    BurstFramer(
            Searcher searcher,
            Framing framing,
            LengthField field,
            InputBuffer input,
            Syncs syncs,
            Delivery delivery,
            Counts counts) {
        this.framing = framing;
        this.field = field;
        this.input = input;
        this.syncs = syncs;
        this.delivery = delivery;
        this.counts = counts;
        this.search = new Search(searcher, input, syncs, this::take);
    }

    @Override
    public void reset(long position) {
        search.reset(position);
        waiting = false;
    }

    @Override
    public void advance() {
        if (!delivery.isStopped() && (!waiting || settle())) {
            search.advance();
        }
    }

    private boolean take(long sync, int syncMember, int syncErrors) {
        counts.candidates++;
        member = syncMember;
        errors = syncErrors;
        return settle();
    }

    /** Deals with the current sync if the input allows. Returns whether the search may go on. */
    private boolean settle() {
        waiting = !deliverOrSkip(search.offset()) && !input.isFinished();
        return !waiting && !delivery.isStopped();
    }

    /** Returns false if the frame needs more input. */
    private boolean deliverOrSkip(long sync) {
        int syncBits = (int) ((syncs.end(sync, member) - sync) / framing.code().captureBits(1));
        int header = framing.before() + syncBits + field.at() + field.bits();
        if (!delivery.hasInputTo(sync + delivery.reach(header))) {
            return false;
        }
        long length = header + field.bitsAfter(value(sync, syncBits + field.at()));
        if (length < header || length > framing.length()) {
            counts.skippedFrames++;
        } else if (delivery.hasInputTo(sync + delivery.reach((int) length))) {
            delivery.deliver(sync, member, errors, false, (int) length);
        } else {
            return delivery.startsTooEarly(sync);
        }
        return true;
    }

    /** Reads the field, which begins {@code from} data bits after the start of the sync. */
    private long value(long sync, int from) {
        // QPSK is decoded in whole symbols, so the word begins at an even bit.
        long at = input.at(sync + framing.code().captureBits(from & ~1));
        long word =
                HardDecoder.word(framing.code(), syncs.members().orientation(member), input.bits(), at) << (from & 1);
        return framing.lsbFirst() ? Long.reverse(word) & ~(-1L << field.bits()) : word >>> (Long.SIZE - field.bits());
    }

    @Override
    public long oldestSync() {
        return search.offset();
    }

    @Override
    public boolean isLocked() {
        return false;
    }
}
