package dev.bitsift.internal.frames;

/** Receives frames. It stands for the user's handler, so that this package need not depend on {@code FrameSync}. */
@FunctionalInterface
public interface FrameSink {
    /** Returns false to stop the stream. */
    boolean take(byte[] frame, long offset, int pattern, boolean inverted, int errors, boolean missed);
}
