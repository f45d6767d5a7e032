package dev.bitsift.internal.code;

import dev.bitsift.Orientation;

/**
 * Describes an orientation as what it does to a pair of values: it may swap them, and then negates the first, the second
 * or both. Inversion negates both, so it needs no pairs.
 */
final class Symbols {
    private Symbols() {}

    static boolean swaps(Orientation orientation) {
        return orientation.isMirrored() != (orientation.rotation() % 180 == 90);
    }

    static boolean negatesFirst(Orientation orientation) {
        return orientation.rotation() == 90 || orientation.rotation() == 180;
    }

    static boolean negatesSecond(Orientation orientation) {
        return orientation.rotation() >= 180;
    }

    /** Returns a mask of the values that are negated, in a word whose pairs have their first values at {@code firsts}. */
    static long negated(Orientation orientation, long firsts) {
        return (negatesFirst(orientation) ? firsts : 0) | (negatesSecond(orientation) ? ~firsts : 0);
    }
}
