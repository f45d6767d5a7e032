package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;

/** The search loop of Binary-Skip-Search, apart from how a bucket is found and a shift is checked. */
public abstract class SkipSearch implements Matcher {
    // Bounds the buckets at 2 MiB; unbounded they would take 256 MiB for the longest pattern.
    private static final int MAX_FACTORS = 8192;

    protected final Preprocess p;
    protected final Blocks t;

    /** Exactly {@code stride * k} factors, so that each start belongs to one probe. The rightmost comes first. */
    protected final long[] factors;

    private final int stride;
    private final int rightmost;

    protected SkipSearch(Needle needle, Blocks t) {
        this.p = new Preprocess(needle, t.k());
        this.t = t;
        stride = Math.min(p.m / p.k - 1, MAX_FACTORS / p.k);
        rightmost = p.m - p.k - 1;
        factors = new long[stride * p.k];
        for (int u = 0; u < factors.length; u++) {
            factors[u] = p.factor(rightmost - u);
        }
    }

    @Override
    public final long seek(Bits text, long from, long last, long previous) {
        int first = p.shiftOf(from + rightmost);
        for (long j = p.blockOf(from + rightmost); j * p.k - rightmost <= last; j += stride) {
            long block = t.read(text, j);
            for (int u = nextInBucket(text, block, first); u >= 0; u = nextInBucket(text, block, u + 1)) {
                long s = j * p.k - (rightmost - u);
                if (s <= last && occursAt(text, s)) {
                    return s;
                }
            }
            first = 0;
        }
        return NONE;
    }

    /** The first of the {@link #factors} from {@code first} on that equals the block, or -1. */
    protected abstract int nextInBucket(Bits text, long block, int first);

    protected abstract boolean occursAt(Bits text, long s);
}
