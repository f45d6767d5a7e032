package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Needle;

/**
 * Where Two-Way splits a pattern, and how far it may then shift.
 *
 * @param split the length of the left part
 * @param shift the pattern's period if {@code periodic}, else a lower bound of it
 */
record CriticalFactorization(int split, int shift, boolean periodic) {
    static CriticalFactorization of(Needle needle) {
        CriticalFactorization ascending = maximalSuffix(needle, 0);
        CriticalFactorization descending = maximalSuffix(needle, 1);
        CriticalFactorization later = ascending.split >= descending.split ? ascending : descending;
        for (int i = 0; i < later.split; i++) {
            if (needle.bit(i) != needle.bit(i + later.shift)) {
                int shift = Math.max(later.split, needle.length() - later.split) + 1;
                return new CriticalFactorization(later.split, shift, false);
            }
        }
        return later;
    }

    /** Returns the start and period of the greatest suffix, in the order where {@code smaller} is the smaller bit. */
    private static CriticalFactorization maximalSuffix(Needle needle, int smaller) {
        int best = 0;
        int period = 1;
        int rival = 1;
        int agreed = 0;
        while (rival + agreed < needle.length()) {
            int bit = needle.bit(rival + agreed);
            if (bit == needle.bit(best + agreed)) {
                if (++agreed == period) {
                    rival += period;
                    agreed = 0;
                }
            } else {
                if (bit == smaller) {
                    rival += agreed + 1;
                } else {
                    best = rival++;
                }
                period = rival - best;
                agreed = 0;
            }
        }
        return new CriticalFactorization(best, period, true);
    }
}
