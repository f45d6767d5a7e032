package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;

/**
 * Binary-Naive: tries every shift, comparing whole blocks.
 *
 * <p>Preparation and memory: O(m). Search: O(n m / k).
 */
public class BinaryNaive implements Matcher {
    protected final Preprocess p;
    private final Blocks t;

    public BinaryNaive(Needle needle, Blocks t) {
        this.p = new Preprocess(needle, t.k());
        this.t = t;
    }

    @Override
    public long seek(Bits text, long from, long last, long previous) {
        for (long s = from; s <= last; s++) {
            if (p.occursAt(t, text, s)) {
                return s;
            }
        }
        return NONE;
    }
}
