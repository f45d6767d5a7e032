package dev.bitsift;

/** Says which bit of a byte or word comes first in the text. */
public enum BitOrder {
    /**
     * The most significant bit comes first, so the byte {@code 0x80} is the text {@code 10000000}. This is the default.
     */
    MSB_FIRST,
    /** The least significant bit comes first, so the byte {@code 0x01} is the text {@code 10000000}. */
    LSB_FIRST;

    boolean isLsbFirst() {
        return this == LSB_FIRST;
    }
}
