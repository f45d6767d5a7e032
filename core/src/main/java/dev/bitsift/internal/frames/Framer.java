package dev.bitsift.internal.frames;

/** Decides where in the input the frames are, and has them delivered. */
sealed interface Framer permits PeriodicFramer, BurstFramer {
    /** Starts a new stream. Throws, and changes nothing, if a search could not start at this position. */
    void reset(long position);

    /** Reads as far as the input allows. */
    void advance();

    /** Returns the offset of the earliest sync whose frame may still be needed. */
    long oldestSync();

    boolean isLocked();
}
