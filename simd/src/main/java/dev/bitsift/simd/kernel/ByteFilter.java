package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Loops;
import dev.bitsift.simd.jvm.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * A filter for any window, on its most selective bytes: three lookups of their low bits and, for a pattern that those
 * would let pass too often, three of their high bits. Skewed text passes any few lookups often, so the loop itself tests
 * the whole window before it stops.
 */
final class ByteFilter extends Pass {
    /** The lowest of the bits that a lookup of high bits takes. */
    static final int HIGH = 8 - Vectors.INDEX_BITS;

    // A vector that passes costs as much as 60 lookups, so three more pay from here.
    private static final double MAX_PASSING_VECTORS = 0.04;

    private static final Loops<Loop> THREE_LOOKUPS = new Code("three lookups", 0);
    private static final Loops<Loop> SIX_LOOKUPS = new Code("six lookups", ByteLoop.WITH_HIGH_BITS);

    private static final class Code extends PassLoops {
        Code(String name, int variant) {
            super(name, ByteLoop.class, variant, variant == ByteLoop.WITH_HIGH_BITS ? 6 : 3);
        }

        @Override
        protected List<Drill> drills() {
            Needle sample = PerfectHash.sample();
            Window window = new Window(sample, 0, false);
            int[] bytes = this == SIX_LOOKUPS ? new int[] {1, 2, 3, 1, 2, 3} : new int[] {1, 2, 3};
            // A match passes this one's lookups, and fails its whole window.
            ByteFilter nearMiss = new ByteFilter(window, bytes);
            Arrays.fill(nearMiss.nibbles, (byte) 0);
            return List.of(new ByteFilter(window, bytes).drill(sample), nearMiss.drill(sample));
        }
    }

    /** For each lookup, the window byte that it takes. */
    final int[] bytes;

    /** For each lookup, a vector of surviving shifts. */
    final byte[] tables;

    /** See {@link WholeWindow#nibbleTables}. */
    final byte[] nibbles;

    private ByteFilter(Window window, int[] bytes) {
        super(bytes.length == 3 ? THREE_LOOKUPS : SIX_LOOKUPS, Vectors.BYTES, window.offset(), window.usedBytes() - 1);
        this.bytes = bytes;
        nibbles = WholeWindow.nibbleTables(window);
        tables = new byte[bytes.length * Vectors.BYTES];
        for (int first = 0; first < bytes.length; first += 3) {
            long[] table = window.table(first == 0 ? 0 : HIGH, Vectors.INDEX_BITS);
            for (int i = first; i < first + 3; i++) {
                Window.copySurvivors(table, bytes[i], tables, i * Vectors.BYTES);
            }
        }
    }

    static ByteFilter of(Window window) {
        double[] passing = {1, 1, 1, 1, 1, 1, 1, 1};
        int[] low = mostSelective(window.passRates(0, Vectors.INDEX_BITS), passing);
        double perByte = 0;
        for (double rate : passing) {
            perByte += rate;
        }
        if (perByte * Vectors.BYTES <= MAX_PASSING_VECTORS) {
            return new ByteFilter(window, low);
        }
        double[][] rates = window.passRates(HIGH, Vectors.INDEX_BITS);
        double[][] unseen = window.passRates(Vectors.INDEX_BITS, HIGH);
        for (int q : low) {
            rates[q] = unseen[q];
        }
        int[] bytes = Arrays.copyOf(low, 6);
        System.arraycopy(mostSelective(rates, passing), 0, bytes, 3, 3);
        return new ByteFilter(window, bytes);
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
