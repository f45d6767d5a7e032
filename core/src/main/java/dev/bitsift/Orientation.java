package dev.bitsift;

/**
 * Says what happened to a pattern on its way into the capture. Without {@linkplain BitFinder.Builder#qpsk QPSK} it is
 * upright or inverted. With QPSK the bits are pairs (I, Q), counted from the pattern's first bit, and negating flips a
 * bit. A receiver may swap I and Q, which <i>mirrors</i> the symbols, and then rotate them.
 *
 * <p>Matches of one pattern at one offset come in the order of these constants.
 *
 * @since 0.3.0
 */
public enum Orientation {
    /** The capture holds the pattern as it was sent. */
    UPRIGHT(false, 0),
    /** The capture holds the pattern's complement. For QPSK that is (-I, -Q), a rotation by 180 degrees. */
    INVERTED(false, 180),
    /** The capture holds (-Q, I). */
    ROTATED_90(false, 90),
    /** The capture holds (Q, -I). */
    ROTATED_270(false, 270),
    /** The capture holds (Q, I). */
    MIRRORED(true, 0),
    /** The capture holds (-Q, -I). */
    MIRRORED_180(true, 180),
    /** The capture holds (-I, Q). */
    MIRRORED_90(true, 90),
    /** The capture holds (I, -Q). */
    MIRRORED_270(true, 270);

    private final boolean mirrored;
    private final int rotation;

    Orientation(boolean mirrored, int rotation) {
        this.mirrored = mirrored;
        this.rotation = rotation;
    }

    /**
     * Returns whether I and Q were swapped before the rotation.
     *
     * @return true if they were
     */
    public boolean isMirrored() {
        return mirrored;
    }

    /**
     * Returns the rotation. Each 90 degrees make (I, Q) into (-Q, I).
     *
     * @return 0, 90, 180 or 270
     */
    public int rotation() {
        return rotation;
    }
}
