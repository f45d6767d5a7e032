package dev.bitsift.internal.frames;

/**
 * The field that gives a burst's length. All its numbers count data bits.
 *
 * @param at how far after the sync's end the field begins
 */
public record LengthField(int at, int bits, int unit, int add) {
    /** Returns how far the frame runs beyond the field, if the field has this value. */
    long bitsAfter(long value) {
        return value * unit + add;
    }

    /** Returns how far the longest frame that the field can describe runs beyond it. */
    public long mostBitsAfter() {
        return bitsAfter((1L << bits) - 1);
    }
}
