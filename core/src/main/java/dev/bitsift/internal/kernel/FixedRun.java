package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Needle;
import java.util.ArrayList;
import java.util.List;

/** A run of a pattern's bits without a wildcard. */
public record FixedRun(Needle needle, int first, int bits) {
    public static FixedRun longest(Needle needle) {
        return longest(needle, 0, needle.length());
    }

    /** Returns the longest run within positions {@code [from, to)}, or the first of them if there are several. */
    public static FixedRun longest(Needle needle, int from, int to) {
        FixedRun longest = new FixedRun(needle, from, 0);
        for (int first = from; first < to; ) {
            int end = needle.nextWildcard(first, to);
            longest = end - first > longest.bits ? new FixedRun(needle, first, end - first) : longest;
            first = needle.nextFixed(end);
        }
        return longest;
    }

    /** Returns the run with which the pattern begins, which may be empty. */
    public static FixedRun leading(Needle needle) {
        return new FixedRun(needle, 0, needle.nextWildcard(0, needle.length()));
    }

    /**
     * Returns one run from each of {@code maxErrors + 1} parts of the pattern. The errors of a match cannot touch them
     * all, so an exact search for the runs loses no match.
     */
    public static List<FixedRun> oneOfWhichIsExact(Needle needle, int maxErrors) {
        List<FixedRun> runs = new ArrayList<>();
        long length = needle.length();
        for (int part = 0; part <= maxErrors; part++) {
            runs.add(longest(
                    needle, (int) (length * part / (maxErrors + 1)), (int) (length * (part + 1) / (maxErrors + 1))));
        }
        return runs;
    }

    /**
     * Returns a mask of those of the 64 positions from {@code from} that lie in the run. The first position is the
     * highest bit, and may be negative.
     */
    long within(int from) {
        int before = first - from;
        int inside = before + bits;
        if (before >= 64 || inside <= 0) {
            return 0;
        }
        return (-1L >>> Math.max(0, before)) & (-1L << Math.max(0, 64 - inside));
    }
}
