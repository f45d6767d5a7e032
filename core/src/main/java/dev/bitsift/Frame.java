package dev.bitsift;

/**
 * One frame of a {@link FrameSync}, decoded and upright. The synchronizer reuses the object and its arrays, so they are
 * valid only during the call to {@link FrameListener#onFrame}. The listener may change the arrays. Users are not meant to
 * implement this interface, and it may gain methods.
 *
 * @since 0.3.0
 */
public interface Frame {
    /**
     * Returns the bit of the capture at which the frame's sync starts, or was due.
     *
     * @return the offset
     */
    long offset();

    /**
     * Returns the first pattern that matches at the offset or, for a missed frame, the first with the fewest errors.
     * With a length field, each pattern that matches has a frame of its own.
     *
     * @return an index in {@link BitFinder#patterns()}
     */
    int patternIndex();

    /**
     * Returns how the capture held the frame, before it was made upright.
     *
     * @return the orientation of the sync
     */
    Orientation orientation();

    /**
     * Returns how many of the capture's bits differ from the sync.
     *
     * @return the number of errors
     */
    int errors();

    /**
     * Returns whether the sync failed to match, and the flywheel carried the lock over it.
     *
     * @return true for a missed frame
     */
    boolean isMissed();

    /**
     * Returns the frame's length, which varies only with a length field.
     *
     * @return the number of data bits, which is also the number of soft values
     */
    int length();

    /**
     * Returns the frame's bits, packed in the {@linkplain FrameSync.Builder#order builder's order}. They are the first
     * {@code (length() + 7) / 8} bytes, and zeros fill the last of those.
     *
     * @return an array that may be longer than the frame
     */
    byte[] bytes();

    /**
     * Returns the frame's soft values in the input's format. For {@link BitPacker.Format#INT8} they are the first
     * {@link #length()} bytes. For {@link BitPacker.Format#FLOAT32} each takes four bytes, in little-endian order.
     *
     * @return an array that may be longer than the frame
     * @throws IllegalStateException unless the synchronizer is {@linkplain FrameSync.Builder#soft soft}
     */
    byte[] softBytes();

    /**
     * Returns the frame's soft values as floats. They are the first {@link #length()} elements.
     *
     * @return an array that may be longer than the frame
     * @throws IllegalStateException unless the synchronizer is soft, with the format {@link BitPacker.Format#FLOAT32}
     */
    float[] softFloats();
}
