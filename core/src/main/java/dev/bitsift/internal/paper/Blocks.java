package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;

/** How the algorithms read the text. A benchmark overrides {@link #read} to count inspections. */
public class Blocks {
    private final int k;

    public Blocks(int k) {
        this.k = k;
    }

    public final int k() {
        return k;
    }

    /** {@code T[j]}. */
    public long read(Bits text, long j) {
        return text.block(j, k);
    }
}
