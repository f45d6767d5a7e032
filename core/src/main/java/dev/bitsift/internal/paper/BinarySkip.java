package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;

/**
 * Binary-Skip-Search: probes one block in every {@code m / k - 1}, up to a cap, and checks the shifts in that block's bucket. Needs
 * {@code m >= 2k} and no wildcard.
 *
 * <p>Preparation and memory: O(m k). Search: O(n m / k) at worst, and about n / (m - k) probes on random text.
 */
public final class BinarySkip extends SkipSearch {
    private final Buckets buckets;

    public BinarySkip(Needle needle, Blocks t) {
        super(needle, t);
        buckets = new Buckets(factors, t.k());
    }

    @Override
    protected int nextInBucket(Bits text, long block, int first) {
        return buckets.next(block, first);
    }

    @Override
    protected boolean occursAt(Bits text, long s) {
        return p.occursAt(t, text, s);
    }
}
