package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PrefixKernel;

/**
 * For several patterns. It yields candidates only, a byte at a time: the starts at which the text begins as some
 * pattern does. {@link Members} says which match there.
 */
public class SetMatcher implements Matcher {
    private final Kernel kernel;
    private final PrefixKernel prefixes;

    public SetMatcher(Kernel kernel, PrefixKernel prefixes) {
        this.kernel = kernel;
        this.prefixes = prefixes;
    }

    @Override
    public final long seek(Bits text, long from, long last, long previous) {
        return WordMatcher.skip(kernel, text, from, last, previous);
    }

    @Override
    public final long matchesAt(Bits text, long at, long last) {
        return Matcher.upTo(prefixes.starts(text, (int) (at >>> 3)) >>> (at & 7), at, last);
    }

    @Override
    public final long resume(long at, long matches) {
        return (at | 7) + 1;
    }
}
