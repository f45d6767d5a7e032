package dev.bitsift.internal.frames;

/** Where frames go: the user's handler, without this package having to know the class that declares it. */
@FunctionalInterface
public interface FrameSink {
    /** Returns false to stop the stream. */
    boolean take(byte[] frame, long offset, int pattern, boolean inverted, int errors, boolean missed);
}
