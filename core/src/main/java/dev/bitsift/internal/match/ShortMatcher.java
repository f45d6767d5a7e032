package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.WordKernel;

/**
 * A {@link WordMatcher} for patterns whose fixed bits fit in one window. It finds dense matches by bitmaps, and counts them
 * without visiting each.
 */
public final class ShortMatcher extends WordMatcher {
    private static final int MIN_STRETCH = 64;
    private static final int MAX_STRETCH = 1 << 16;

    private final DenseKernel dense;

    public ShortMatcher(Kernel kernel, WordKernel wordKernel, DenseKernel dense) {
        super(kernel, wordKernel);
        this.dense = dense;
    }

    @Override
    public long wordBitmap(Bits text, long at, long last) {
        int from = (int) (at >>> 3);
        return 1
                | dense.wordBitmap(
                        text, from, (int) Math.min((last >>> 3) + 1, (long) from + DenseKernel.BITMAP_BYTES));
    }

    @Override
    public long count(Bits text, long from, long last) {
        int at = (int) (from >>> 3);
        int lastByte = (int) (last >>> 3);
        long count = 0;
        int stretch = MIN_STRETCH;
        boolean missed = false;
        while (at <= lastByte) {
            long before = count;
            int found = (missed ? kernel : unverified).find(text, at, lastByte + 1);
            if (found > lastByte) {
                break;
            }
            stretch = found - at < Costs.BYTES_COUNTED_PER_CANDIDATE ? Math.min(2 * stretch, MAX_STRETCH) : MIN_STRETCH;
            if (8L * found < from || found == lastByte) {
                // Only some starts of this byte are wanted.
                long start = Math.max(from, 8L * found);
                count += Long.bitCount(matchesAt(text, start, Math.min(last, start | 7)));
                at = found + 1;
            } else {
                at = found + Math.min(stretch, lastByte - found);
                count += dense.count(text, found, at);
            }
            missed = count == before;
        }
        return count;
    }
}
