package dev.bitsift.internal.frames;

import dev.bitsift.internal.bits.BitCopy;

/** Copies each frame out of the input, aligned to a byte and upright, gives it to the handler, and counts it. */
final class Delivery {
    private final Framing framing;
    private final InputBuffer input;
    private final Syncs syncs;
    private final FrameSink sink;
    private final byte[] frame;

    private long streamStart;
    private long frames;
    private long missedFrames;
    private boolean stopped;

    Delivery(Framing framing, InputBuffer input, Syncs syncs, FrameSink sink) {
        this.framing = framing;
        this.input = input;
        this.syncs = syncs;
        this.sink = sink;
        this.frame = new byte[(framing.length() + 7) / 8];
    }

    void reset(long offset) {
        streamStart = offset;
        frames = 0;
        missedFrames = 0;
        stopped = false;
    }

    long frames() {
        return frames;
    }

    long missedFrames() {
        return missedFrames;
    }

    boolean isStopped() {
        return stopped;
    }

    /** Returns the offset of the first bit of this sync's frame, or the stream's start if that is later. */
    long firstBit(long sync) {
        return Math.max(streamStart, sync - framing.before());
    }

    /** Returns whether the last bit of this sync's frame has been fed. */
    boolean isComplete(long sync) {
        return sync - framing.before() + framing.length() <= input.end();
    }

    /** Gives a complete frame to the handler, unless the start of the stream cuts it short. */
    void deliver(long sync, int member, boolean missed) {
        long start = sync - framing.before();
        if (stopped || start < streamStart) {
            return;
        }
        boolean inverted = syncs.members().isInverted(member);
        int errors = missed || syncs.members().maxErrors() > 0 ? syncs.errors(sync, member, Integer.MAX_VALUE) : 0;
        BitCopy.copy(input.bits(), input.at(start), framing.length(), frame, 0, framing.lsbFirst(), inverted ? -1 : 0);
        frames++;
        missedFrames += missed ? 1 : 0;
        // The flag is set before the call, so that a handler that throws leaves the stream stopped, not half fed.
        stopped = true;
        stopped = !sink.take(frame, sync, syncs.members().pattern(member), inverted, errors, missed);
    }
}
