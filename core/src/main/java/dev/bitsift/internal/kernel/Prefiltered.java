package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/**
 * A fast prefilter whose candidates are verified on the spot. Where it has too many false positives, {@link Backoff}
 * hands the text to a fallback, which may have a prefilter of its own.
 */
public final class Prefiltered implements Kernel {
    private final Kernel prefilter;
    private final int span;
    private final Kernel verifier;
    private final Kernel fallback;
    private final Backoff backoff;

    /** Creates the chain. The verifier gets only a few bytes at a time, so it must be quick to start. */
    public Prefiltered(Kernel prefilter, Kernel verifier, Kernel fallback, Backoff backoff) {
        this.prefilter = prefilter;
        this.span = prefilter.span();
        this.verifier = verifier;
        this.fallback = fallback;
        this.backoff = backoff;
    }

    @Override
    public Kernel unverified() {
        return span <= Long.BYTES ? prefilter : this;
    }

    @Override
    public int find(Bits text, int from, int to) {
        long account = backoff.newAccount();
        for (int at = from; at < to; ) {
            int candidate = prefilter.find(text, at, to);
            if (candidate == to) {
                break;
            }
            account = backoff.charge(account, candidate - at);
            int stretch = Backoff.stretch(account);
            at = candidate + Math.min(Math.max(span, stretch), to - candidate);
            int found = stretch == 0 ? verifier.find(text, candidate, at) : fallback.find(text, candidate, at);
            if (found < at) {
                return found;
            }
        }
        return to;
    }
}
