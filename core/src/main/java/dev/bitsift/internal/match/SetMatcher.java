package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;

/**
 * For several patterns. It yields candidates only, a byte at a time: the starts at which the text begins as some
 * pattern does, by a hashed bit set of their prefixes. {@link Members} says which match there.
 *
 * <p>Memory: 32 bytes a pattern.
 */
public class SetMatcher implements Matcher {
    private static final int SLOTS_PER_PATTERN = 256;
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final Kernel kernel;
    private final long[] prefixes;
    private final long prefixMask;
    private final int hashShift;

    public SetMatcher(Kernel kernel, Members members) {
        this.kernel = kernel;
        // The bits that every pattern fixes, and that one load holds at every shift. With errors, none.
        long shared = members.maxErrors() > 0 ? 0 : -1L << (64 - Window.BITS);
        for (Needle needle : members.needles()) {
            shared &= needle.fixed(0);
        }
        prefixMask = shared;
        hashShift = Long.numberOfLeadingZeros((long) SLOTS_PER_PATTERN * members.size() - 1);
        prefixes = new long[1 << (58 - hashShift)];
        for (Needle needle : members.needles()) {
            int slot = slot(needle.ones(0));
            prefixes[slot >>> 6] |= 1L << slot;
        }
    }

    private int slot(long bits) {
        return (int) ((Long.reverseBytes(bits & prefixMask) * MULTIPLIER) >>> hashShift);
    }

    @Override
    public final long seek(Bits text, long from, long last, long previous) {
        return WordMatcher.skip(kernel, text, from, last);
    }

    @Override
    public final long matchesAt(Bits text, long at, long last) {
        long word = Bits.reorder(text.paddedBytes(at >>> 3), text.lsbFirst());
        long starts = 0;
        for (int shift = 0; shift < 8; shift++) {
            int slot = slot(word << shift);
            starts |= ((prefixes[slot >>> 6] >>> slot) & 1) << shift;
        }
        return Matcher.upTo(starts >>> (at & 7), at, last);
    }

    @Override
    public final long resume(long at, long matches) {
        return (at | 7) + 1;
    }
}
