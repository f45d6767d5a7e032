package dev.bitsift.verify.cases;

import java.util.List;

/** The options that decide what counts as a match. */
public record Rules(int maxErrors, int alignment, boolean overlapping, boolean inverted) {
    public static final Rules DEFAULT = new Rules(0, 1, true, false);

    /**
     * Returns simpler forms of these rules: one with half the errors, and one for each other option with that option
     * back at its default.
     */
    List<Rules> simpler() {
        return List.of(
                new Rules(maxErrors / 2, alignment, overlapping, inverted),
                new Rules(maxErrors, 1, overlapping, inverted),
                new Rules(maxErrors, alignment, true, inverted),
                new Rules(maxErrors, alignment, overlapping, false));
    }
}
