package dev.bitsift.internal.frames;

import dev.bitsift.FrameListener;
import dev.bitsift.Orientation;
import dev.bitsift.internal.code.Encoding;
import dev.bitsift.internal.match.Members;
import org.jspecify.annotations.Nullable;

/** Says which bits a frame needs, and makes and counts all calls to the listener. */
final class Delivery {
    private final InputBuffer input;
    private final Encoding encoding;
    private final FrameView frame;
    private final FrameListener listener;
    private final Counts counts;
    /** A frame starts this many of the capture's bits before its sync. */
    private final long before;

    private final int referenceBits;

    private long streamStart;
    /** This is also set during each call, so that a listener that throws leaves the stream stopped, not half fed. */
    private boolean stopped;

    Delivery(
            Framing framing,
            InputBuffer input,
            @Nullable SoftInput soft,
            Members members,
            FrameListener listener,
            Counts counts) {
        this.input = input;
        this.encoding = members.encoding();
        this.frame = new FrameView(framing, input, soft, members);
        this.listener = listener;
        this.counts = counts;
        this.before = encoding.code().captureBits(framing.before());
        this.referenceBits = members.referenceBits();
    }

    void reset(long position) {
        streamStart = position;
        stopped = false;
    }

    boolean isStopped() {
        return stopped;
    }

    /** Returns the offset of the first bit that this sync's frame needs, or the stream's start if that is later. */
    long firstBit(long sync) {
        return Math.max(streamStart, sync - before - referenceBits);
    }

    /** Returns whether the start of the stream cuts this sync's frame short. */
    boolean startsTooEarly(long sync) {
        return sync - before - referenceBits < streamStart;
    }

    /** Returns how far past the start of its sync the first {@code dataBits} of a frame reach. */
    long reach(int dataBits) {
        return encoding.code().captureBits(encoding.inWholeSymbols(dataBits)) - before;
    }

    /** Returns whether the input holds all bits before this offset. */
    boolean hasInputTo(long offset) {
        return offset <= input.end();
    }

    /** Gives a complete frame to the listener, unless it starts too early. */
    void deliver(long sync, int member, int errors, boolean missed, int dataBits) {
        if (stopped || startsTooEarly(sync)) {
            return;
        }
        frame.setSync(sync, member, errors, missed);
        frame.decode(sync - before, dataBits);
        counts.frames++;
        counts.missedFrames += missed ? 1 : 0;
        stopped = true;
        stopped = !listener.onFrame(frame);
    }

    void reportLock(long sync, Orientation orientation) {
        stopped = true;
        listener.onLock(sync, orientation);
        stopped = false;
    }

    void reportLoss(long due) {
        counts.lockLosses++;
        stopped = true;
        listener.onLoss(due);
        stopped = false;
    }
}
