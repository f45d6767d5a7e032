package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;

/** For several patterns. It yields candidates only, a byte at a time; {@link Members} says which match there. */
public final class SetMatcher implements Matcher {
    private final Kernel kernel;

    public SetMatcher(Kernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public long seek(Bits text, long from, long last, long previous) {
        return WordMatcher.skip(kernel, text, from, last);
    }

    @Override
    public long matchesAt(Bits text, long at, long last) {
        return Matcher.upTo(0xFFL >>> (at & 7), at, last);
    }
}
