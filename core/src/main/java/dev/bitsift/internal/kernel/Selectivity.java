package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Needle;

/**
 * Chooses the part of a pattern that a prefilter tests. The text is unknown, so the pattern stands in for it: a run of
 * eight bits that is rare in the pattern is taken to be rare in the text. That finds the ones in a sparse pattern, the
 * edges in a run-heavy one, and the flaw in a nearly periodic one.
 */
public final class Selectivity {
    private static final int RUNS_IN_WINDOW = Window.BITS - 7;

    private Selectivity() {}

    /** Returns the offset, in bytes, of the most selective {@link Window}. */
    public static int bestOffset(Needle needle) {
        int length = needle.length();
        if (length <= Window.BITS) {
            return 0;
        }
        int[] rarities = rarities(needle);
        int best = 0;
        int bestScore = -1;
        // The score is that of the runs which begin in [first, end).
        int score = 0;
        int first = 0;
        int end = 0;
        for (int offset = 0; offset + Window.BYTES <= needle.shiftedBytes(); offset = nextOffset(needle, offset)) {
            if (Window.fixedBits(needle, offset) == needle.fixedCount()) {
                return offset;
            }
            // Only runs that lie wholly in the window count, so a lone flaw scores best well inside it.
            int firstRun = Math.min(8 * offset, length - Window.BITS);
            for (; first < Math.min(firstRun, end); first++) {
                score -= score(needle, first, rarities);
            }
            first = firstRun;
            for (end = Math.max(end, first); end < first + RUNS_IN_WINDOW; end++) {
                score += score(needle, end, rarities);
            }
            if (score > bestScore) {
                best = offset;
                bestScore = score;
            }
        }
        return best;
    }

    /**
     * Returns the chance that this many of a pattern's bits have at most {@code maxErrors} errors, in text that has the
     * pattern's share of ones.
     */
    public static double passRate(Needle needle, int bits, int maxErrors) {
        double differs = 2 * needle.shareOfOnes() * (1 - needle.shareOfOnes());
        double exactly = Math.pow(1 - differs, bits);
        double atMost = 0;
        for (int errors = 0; errors <= Math.min(bits, maxErrors); errors++) {
            atMost += exactly;
            exactly *= differs / (1 - differs) * (bits - errors) / (errors + 1);
        }
        return atMost;
    }

    /** Returns the next offset to try, leaping over the windows that lie in a gap. */
    private static int nextOffset(Needle needle, int offset) {
        return Math.max(offset + 1, needle.nextFixed(8 * offset) / 8 - Window.BYTES);
    }

    /** Returns, for each value of a run, about how many bits of information it carries. Wildcards count as zeros. */
    private static int[] rarities(Needle needle) {
        int runs = needle.length() - 7;
        int[] counts = new int[256];
        counts[0] = runs;
        for (int i = 0; i < runs; i = needle.hasWildcards() ? Math.max(i + 1, needle.nextFixed(i) - 7) : i + 1) {
            counts[0]--;
            counts[(int) (needle.ones(i) >>> 56)]++;
        }
        for (int value = 0; value < counts.length; value++) {
            counts[value] = 1 + log2(needle.length()) - log2(counts[value]);
        }
        return counts;
    }

    private static int score(Needle needle, int run, int[] rarities) {
        return rarities[(int) (needle.ones(run) >>> 56)] * Long.bitCount(needle.fixed(run) >>> 56);
    }

    private static int log2(int value) {
        return 31 - Integer.numberOfLeadingZeros(value);
    }
}
