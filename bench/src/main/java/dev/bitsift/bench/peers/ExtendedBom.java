package dev.bitsift.bench.peers;

import java.util.Arrays;

/**
 * Faro and Lecroq's Extended Backward Oracle Matching, on text of one bit to a byte: reads each window right to left
 * through the factor oracle of the reversed pattern, taking its first two characters in one step.
 */
public final class ExtendedBom {
    private static final int NONE = -1;

    private final int m;

    /** The transition from a state on a character is at {@code 2 * state + character}. */
    private final int[] oracle;

    private final int[] firstTwo = new int[4];

    /** The pattern has at least two bytes, each 0 or 1. */
    public ExtendedBom(byte[] pattern) {
        m = pattern.length;
        oracle = new int[2 * (m + 1)];
        Arrays.fill(oracle, NONE);
        int[] supply = new int[m + 1];
        supply[0] = NONE;
        for (int state = 0; state < m; state++) {
            int c = pattern[m - 1 - state];
            oracle[2 * state + c] = state + 1;
            int other = supply[state];
            for (; other != NONE && oracle[2 * other + c] == NONE; other = supply[other]) {
                oracle[2 * other + c] = state + 1;
            }
            supply[state + 1] = other == NONE ? 0 : oracle[2 * other + c];
        }
        for (int pair = 0; pair < 4; pair++) {
            int state = oracle[pair >> 1];
            firstTwo[pair] = state == NONE ? NONE : oracle[2 * state + (pair & 1)];
        }
    }

    public long count(byte[] text) {
        long count = 0;
        for (int start = 0; start + m <= text.length; ) {
            int at = start + m - 2;
            int state = firstTwo[2 * text[at + 1] + text[at]];
            while (state != NONE && at > start) {
                state = oracle[2 * state + text[--at]];
            }
            // The only word of m characters that the oracle accepts is the reversed pattern.
            count += state != NONE ? 1 : 0;
            start = at + 1;
        }
        return count;
    }
}
