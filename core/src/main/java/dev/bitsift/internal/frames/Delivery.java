package dev.bitsift.internal.frames;

import dev.bitsift.internal.bits.BitCopy;

/** Copies frames from the tape for the handler, realigned and upright, and counts them. */
final class Delivery {
    private final Framing framing;
    private final Tape tape;
    private final Syncs syncs;
    private final FrameSink sink;
    private final byte[] frame;

    private long streamStart;
    private long frames;
    private long missedFrames;
    private boolean stopped;

    Delivery(Framing framing, Tape tape, Syncs syncs, FrameSink sink) {
        this.framing = framing;
        this.tape = tape;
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

    /** The first bit of the stream that belongs to the frame of this sync. */
    long firstBit(long sync) {
        return Math.max(streamStart, sync - framing.before());
    }

    /** Whether the last bit of this sync's frame has come. */
    boolean isComplete(long sync) {
        return sync - framing.before() + framing.length() <= tape.end();
    }

    /** Hands over a complete frame, unless the start of the stream cuts it short. */
    void deliver(long sync, int member, boolean missed) {
        long start = sync - framing.before();
        if (stopped || start < streamStart) {
            return;
        }
        boolean inverted = syncs.members().isInverted(member);
        int errors = missed || syncs.members().maxErrors() > 0 ? syncs.errors(sync, member, Integer.MAX_VALUE) : 0;
        BitCopy.copy(tape.bits(), tape.at(start), framing.length(), frame, 0, framing.lsbFirst(), inverted ? -1 : 0);
        frames++;
        missedFrames += missed ? 1 : 0;
        // Set first, so that a handler that throws leaves the stream stopped and not half fed.
        stopped = true;
        stopped = !sink.take(frame, sync, syncs.members().pattern(member), inverted, errors, missed);
    }
}
