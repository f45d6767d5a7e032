package dev.bitsift.cli.search;

import dev.bitsift.BitOrder;

/** The values of {@code --order}: which bit of each printed byte comes first in the input. */
public enum Order {
    MSB,
    LSB;

    public BitOrder bitOrder() {
        return this == LSB ? BitOrder.LSB_FIRST : BitOrder.MSB_FIRST;
    }
}
