package dev.bitsift.internal.frames;

import dev.bitsift.BitPacker;
import dev.bitsift.LineCode;
import org.jspecify.annotations.Nullable;

/**
 * The options of a synchronizer, already checked.
 *
 * @param length the data bits in a frame or, with a length field, in the longest
 * @param before the data bits of a frame that come before its sync
 * @param slip how many of the capture's bits a sync may be early or late
 * @param soft the format of the soft values, or null if frames have none
 */
public record Framing(
        LineCode code,
        int length,
        int before,
        int confirm,
        int flywheel,
        int slip,
        @Nullable LengthField lengthField,
        BitPacker.@Nullable Format soft,
        boolean lsbFirst) {
    public Framing withLength(int bits) {
        return new Framing(code, bits, before, confirm, flywheel, slip, lengthField, soft, lsbFirst);
    }

    /** Returns the capture's bits from one sync to the next. */
    public int period() {
        return (int) code.captureBits(length);
    }

    /** Returns the most bits that must be kept: from the start of a frame to the end of the last sync it waits for. */
    int span(int longestSync) {
        int checking = (confirm - 1) * (period() + slip) + longestSync;
        int locked = (flywheel + 1) * period() + slip;
        return (int) code.captureBits(before) + Math.max(checking, locked) + longestSync;
    }
}
