package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Needle;

/**
 * Chooses the part of a pattern to filter on. The text is unknown, so the pattern stands in for it: a run of eight bits
 * that is rare in the pattern is taken to be rare in the text. That finds the ones in a sparse pattern, the edges in a
 * run-heavy one, and the flaw in a nearly periodic one.
 */
public final class Selectivity {
    private static final int RUNS_IN_WINDOW = Window.BITS - 7;

    private Selectivity() {}

    /** The offset, in bytes, of the most selective {@link Window}. */
    public static int bestOffset(Needle needle) {
        int length = needle.length();
        if (length <= Window.BITS) {
            return 0;
        }
        int[] occurrences = new int[256];
        for (int i = 0; i + 8 <= length; i++) {
            occurrences[(int) (needle.ones(i) >>> 56)]++;
        }
        long[] scoreBefore = new long[length - 6];
        for (int i = 0; i + 8 <= length; i++) {
            int seen = occurrences[(int) (needle.ones(i) >>> 56)];
            long rarity = 1L + log2(length) - log2(seen);
            scoreBefore[i + 1] = scoreBefore[i] + rarity * Long.bitCount(needle.fixed(i) >>> 56);
        }
        int fixedCount = needle.fixedCount();
        int best = 0;
        long bestScore = -1;
        for (int offset = 0; offset + Window.BYTES <= needle.shiftedBytes(); offset++) {
            if (Window.fixedBits(needle, offset) == fixedCount) {
                return offset;
            }
            // Only runs that lie wholly in the window count, so a lone flaw scores best well inside it.
            int firstRun = Math.min(8 * offset, length - Window.BITS);
            long score = scoreBefore[firstRun + RUNS_IN_WINDOW] - scoreBefore[firstRun];
            if (score > bestScore) {
                best = offset;
                bestScore = score;
            }
        }
        return best;
    }

    private static int log2(int value) {
        return 31 - Integer.numberOfLeadingZeros(value);
    }
}
