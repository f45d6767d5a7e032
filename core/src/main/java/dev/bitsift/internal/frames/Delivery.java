package dev.bitsift.internal.frames;

import dev.bitsift.FrameListener;
import dev.bitsift.Orientation;
import dev.bitsift.internal.match.Members;
import org.jspecify.annotations.Nullable;

/** Says which bits a frame needs, and makes and counts all calls to the listener. */
final class Delivery {
    private final Framing framing;
    private final InputBuffer input;
    private final Members members;
    private final FrameView frame;
    private final FrameListener listener;
    private final Counts counts;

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
        this.framing = framing;
        this.input = input;
        this.members = members;
        this.frame = new FrameView(framing, input, soft, members);
        this.listener = listener;
        this.counts = counts;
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
        return Math.max(streamStart, framing.frameStart(sync) - members.referenceBits());
    }

    /** Returns whether the start of the stream cuts this sync's frame short. */
    boolean startsTooEarly(long sync) {
        return framing.frameStart(sync) - members.referenceBits() < streamStart;
    }

    /** Returns whether the input holds the first {@code dataBits} of this sync's frame. */
    boolean isComplete(long sync, int dataBits) {
        long captureBits = framing.code().captureBits(members.encoding().inWholeSymbols(dataBits));
        return framing.frameStart(sync) + captureBits <= input.end();
    }

    /** Gives a complete frame to the listener, unless it starts too early. */
    void deliver(long sync, int member, int errors, boolean missed, int dataBits) {
        if (stopped || startsTooEarly(sync)) {
            return;
        }
        frame.load(sync, member, errors, missed, dataBits);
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
