package dev.bitsift.internal.frames;

/** The options of a synchronizer, already checked. Lengths are in bits. */
public record Framing(int length, int before, int confirm, int flywheel, boolean lsbFirst) {
    /** Returns the most bits that must be kept: from the start of a frame to the end of the last sync it waits for. */
    int span(int longestSync) {
        return before + Math.max((confirm - 1) * length + longestSync, (flywheel + 1) * length) + longestSync;
    }
}
