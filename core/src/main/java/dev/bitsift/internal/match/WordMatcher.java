package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.WordKernel;

/**
 * Decides 64 starts at each of a kernel's candidates. By itself it serves a search with errors whose pattern one window
 * covers.
 */
public class WordMatcher implements Matcher {
    // A match this close behind means that matches are dense, and a kernel would have nothing to skip.
    private static final int DENSE_BITS = 16;

    final Kernel kernel;
    final Kernel unverified;
    private final WordKernel wordKernel;
    private final int fewStarts;

    public WordMatcher(Kernel kernel, WordKernel wordKernel) {
        this.kernel = kernel;
        this.unverified = kernel.unverified();
        this.wordKernel = wordKernel;
        // The first word may begin seven starts before the range.
        fewStarts = Long.SIZE * wordKernel.fewWords() - 7;
    }

    @Override
    public final long seek(Bits text, long from, long last, long previous) {
        if (last - from < fewStarts || isDense(from, previous)) {
            return from;
        }
        return firstStart(unverified.find(text, (int) (from >>> 3), endByte(last)), from, last);
    }

    @Override
    public final long seekPastFalsePositives(Bits text, long from, long last) {
        if (last - from < fewStarts) {
            return from;
        }
        return firstStart(kernel.find(text, (int) (from >>> 3), endByte(last)), from, last);
    }

    static boolean isDense(long from, long previous) {
        return previous != NONE && from - previous <= DENSE_BITS;
    }

    /** Returns the end of the bytes that hold the starts up to {@code last}. */
    static int endByte(long last) {
        return (int) (last >>> 3) + 1;
    }

    /** Turns what a kernel returned for the starts {@code [from, last]} into what {@link #seek} returns. */
    static long firstStart(int candidate, long from, long last) {
        return candidate == endByte(last) ? NONE : Math.max(from, 8L * candidate);
    }

    @Override
    public long matchesAt(Bits text, long at, long last) {
        return Matcher.upTo(wordKernel.starts(text, (int) (at >>> 3)) >>> (at & 7), at, last);
    }

    @Override
    public final long resume(long at, long matches) {
        return (at & ~7L) + 64;
    }
}
