package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.util.List;

/**
 * Tests each start against a hashed bit set of the prefixes of a set's patterns. It is slow, but stays selective
 * however many patterns there are, and sees more of a pattern than the kernels on pairs do, so it verifies the
 * candidates of faster kernels.
 *
 * <p>Memory: 32 bytes a pattern. Search: one hash a start.
 */
public final class PrefixKernel implements Kernel {
    private static final int SLOTS_PER_PATTERN = 256;
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final long[] prefixes;
    private final long prefixMask;
    private final int hashShift;

    /** Builds the bit set. With errors no bit of a prefix is certain, so every start passes. */
    public PrefixKernel(List<Needle> needles, int maxErrors) {
        // A prefix consists of the bits that every pattern fixes, and that one load holds at every shift.
        long shared = maxErrors > 0 ? 0 : -1L << (64 - Window.BITS);
        for (Needle needle : needles) {
            shared &= needle.fixed(0);
        }
        prefixMask = shared;
        hashShift = Long.numberOfLeadingZeros((long) SLOTS_PER_PATTERN * needles.size() - 1);
        prefixes = new long[1 << (58 - hashShift)];
        for (Needle needle : needles) {
            int slot = slot(needle.ones(0));
            prefixes[slot >>> 6] |= 1L << slot;
        }
    }

    private int slot(long bits) {
        return (int) ((Long.reverseBytes(bits & prefixMask) * MULTIPLIER) >>> hashShift);
    }

    /** Returns a mask in which bit {@code s} is set if the start at bit {@code s} of this byte passes. */
    public long starts(Bits text, int at) {
        long word = Bits.reorder(text.paddedBytes(at), text.lsbFirst());
        long starts = 0;
        for (int shift = 0; shift < 8; shift++) {
            int slot = slot(word << shift);
            starts |= ((prefixes[(slot >>> 6) & (prefixes.length - 1)] >>> slot) & 1) << shift;
        }
        return starts;
    }

    @Override
    public int find(Bits text, int from, int to) {
        int at = from;
        while (at < to && starts(text, at) == 0) {
            at++;
        }
        return at;
    }
}
