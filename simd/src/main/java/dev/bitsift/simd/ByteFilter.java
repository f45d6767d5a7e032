package dev.bitsift.simd;

import dev.bitsift.internal.kernel.Window;

/**
 * The tables of a filter on the most selective bytes of a window: three lookups of their low bits and, for a pattern
 * that those would let pass too often, three of their high bits.
 */
final class ByteFilter implements WindowKernel.Filter {
    /** The lowest of the bits that a lookup of high bits takes. */
    static final int HIGH = 8 - Vectors.INDEX_BITS;

    // A vector that passes costs as much as 60 lookups, so three more pay from here.
    private static final double MAX_PASSING_VECTORS = 0.04;

    /** For each lookup, its distance from the start byte. */
    final int[] offsets;

    /** For each lookup, a vector of surviving shifts. */
    final byte[] tables;

    ByteFilter(Window window) {
        double[] passing = {1, 1, 1, 1, 1, 1, 1, 1};
        int[] low = mostSelective(window.passRates(0, Vectors.INDEX_BITS), passing);
        double perByte = 0;
        for (double rate : passing) {
            perByte += rate;
        }
        offsets = new int[perByte * Vectors.BYTES > MAX_PASSING_VECTORS ? 6 : 3];
        tables = new byte[offsets.length * Vectors.BYTES];
        fill(window, 0, low, 0);
        if (offsets.length == 6) {
            double[][] rates = window.passRates(HIGH, Vectors.INDEX_BITS);
            double[][] unseen = window.passRates(Vectors.INDEX_BITS, HIGH);
            for (int q : low) {
                rates[q] = unseen[q];
            }
            fill(window, 3, mostSelective(rates, passing), HIGH);
        }
    }

    private void fill(Window window, int first, int[] chosen, int lowBit) {
        long[] table = window.table(lowBit, Vectors.INDEX_BITS);
        for (int i = 0; i < chosen.length; i++) {
            offsets[first + i] = window.offset() + chosen[i];
            Window.copySurvivors(table, chosen[i], tables, (first + i) * Vectors.BYTES);
        }
    }

    /**
     * The three window bytes that let the fewest starts pass. A window of fewer repeats one.
     *
     * @param passing the chance that each shift passes, which this lowers by the three
     */
    private static int[] mostSelective(double[][] rates, double[] passing) {
        int[] best = {0, rates.length - 1, 0};
        double fewest = Double.MAX_VALUE;
        for (int a = 0; a < rates.length; a++) {
            for (int b = a + 1; b < rates.length; b++) {
                for (int c = b + 1; c < rates.length; c++) {
                    double sum = 0;
                    for (int shift = 0; shift < 8; shift++) {
                        sum += passing[shift] * rates[a][shift] * rates[b][shift] * rates[c][shift];
                    }
                    if (sum < fewest) {
                        fewest = sum;
                        best = new int[] {a, b, c};
                    }
                }
            }
        }
        for (int i = 0; i < Math.min(best.length, rates.length); i++) {
            for (int shift = 0; shift < 8; shift++) {
                passing[shift] *= rates[best[i]][shift];
            }
        }
        return best;
    }
}
