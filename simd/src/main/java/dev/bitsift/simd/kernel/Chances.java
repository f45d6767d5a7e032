package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Window;

/** For each shift, the chance of each number of differing {@link Groups}, in text that has the pattern's share of ones. */
final class Chances {
    /** This is indexed by shift and by the number of differing groups, up to the most that a match may have. */
    private final double[][] chances = new double[8][];

    /** Creates the chances for an empty set of groups, in which none can differ. */
    Chances(int maxErrors) {
        for (int shift = 0; shift < 8; shift++) {
            chances[shift] = new double[maxErrors + 1];
            chances[shift][0] = 1;
        }
    }

    private Chances(Chances same) {
        for (int shift = 0; shift < 8; shift++) {
            chances[shift] = same.chances[shift].clone();
        }
    }

    /**
     * Returns the chances after adding the byte at this offset, cut into groups of {@code bits} bits. Nothing is added
     * if {@code bits} is 0.
     */
    Chances with(Needle needle, int offset, int bits, boolean lsbFirst) {
        if (bits == 0) {
            return this;
        }
        Chances more = new Chances(this);
        Window window = new Window(needle, offset, lsbFirst);
        for (int lowBit = 0; lowBit < 8; lowBit += bits) {
            double[] agrees = window.passRates(0, ((1 << bits) - 1) << lowBit);
            for (int shift = 0; shift < 8; shift++) {
                double[] chance = more.chances[shift];
                for (int errors = chance.length - 1; errors > 0; errors--) {
                    chance[errors] = chance[errors] * agrees[shift] + chance[errors - 1] * (1 - agrees[shift]);
                }
                chance[0] *= agrees[shift];
            }
        }
        return more;
    }

    /**
     * Returns how many starts in a byte are expected to pass both these groups and the others, counted together. The
     * result is rounded, so that choices which are alike come out equal.
     */
    double passingStartsInAByte(Chances others) {
        double passing = 0;
        for (int shift = 0; shift < 8; shift++) {
            int most = chances[shift].length - 1;
            double atMost = 0;
            for (int errors = 0; errors <= most; errors++) {
                atMost += others.chances[shift][errors];
                passing += atMost * chances[shift][most - errors];
            }
        }
        return (float) passing;
    }
}
