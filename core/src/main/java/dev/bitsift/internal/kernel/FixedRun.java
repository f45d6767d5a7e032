package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Needle;

/** A run of whole pattern bytes without a wildcard. */
public record FixedRun(int first, int bytes) {
    public static FixedRun from(Needle needle, int first) {
        int end = first;
        while (needle.fixed(8 * end) >>> 56 == 0xFF) {
            end++;
        }
        return new FixedRun(first, end - first);
    }

    public static FixedRun longest(Needle needle) {
        FixedRun longest = new FixedRun(0, 0);
        for (int first = 0; 8 * first < needle.length(); ) {
            FixedRun run = from(needle, first);
            longest = run.bytes > longest.bytes ? run : longest;
            first += run.bytes + 1;
        }
        return longest;
    }
}
