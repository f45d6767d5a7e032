package dev.bitsift;

/**
 * Receives the frames of a {@link FrameSync} in the order of their offsets, and hears when its lock is gained and lost.
 * All calls are made on the thread that feeds the synchronizer.
 *
 * @since 0.3.0
 */
@FunctionalInterface
public interface FrameListener {
    /**
     * Receives one frame.
     *
     * @param frame the frame, which is valid only during this call
     * @return true to go on, false to stop the synchronizer
     */
    boolean onFrame(Frame frame);

    /**
     * Hears that a sync has been confirmed. The lock's frames follow.
     *
     * @param offset the bit at which the lock's first sync starts
     * @param orientation the orientation that the lock holds
     */
    default void onLock(long offset, Orientation orientation) {}

    /**
     * Hears that the flywheel has run out. It is called once for each of {@link FrameSync#lockLosses()}, and so not for
     * a lock that ends with the input or with a reset. The next lock may begin before this offset, since the search
     * resumes after the last sync that matched.
     *
     * @param offset the bit at which the last of the missed syncs was due
     */
    default void onLoss(long offset) {}
}
