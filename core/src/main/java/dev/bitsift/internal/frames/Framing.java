package dev.bitsift.internal.frames;

/** The options of a synchronizer, already checked. Lengths are in bits. */
public record Framing(int length, int before, int confirm, int flywheel, boolean lsbFirst) {
    /** The most bits from the oldest that is still needed to the one that decides about it. */
    int span(int longestSync) {
        return before + Math.max((confirm - 1) * length + longestSync, (flywheel + 1) * length) + longestSync;
    }
}
