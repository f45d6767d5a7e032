package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.HIGH;
import static dev.bitsift.simd.jvm.Vectors.INDEX_BITS;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.Drill;
import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.Loops;
import dev.bitsift.simd.loop.Pass;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;

/**
 * A filter for any window. A lookup takes a <em>field</em>, the low or high bits of one byte, and gives the shifts that it
 * allows. There are three low fields and, for a pattern that those would let pass too often, three high ones.
 */
final class FieldFilter extends Pass {
    // A stop takes as long as 60 lookups, so three more pay from here.
    private static final double MAX_PASSING_VECTORS = 0.04;
    private static final double SPEED_FOR_A_LOOKUP = 16;

    private static final Loops THREE = new FieldLoops(FieldLoop.Three.class, 3);
    private static final Loops SIX = new FieldLoops(FieldLoop.Six.class, 6);

    private static final class FieldLoops extends Loops {
        private final int fields;

        FieldLoops(Class<? extends Loop> code, int fields) {
            super(MethodHandles.lookup(), code, fields);
            this.fields = fields;
        }

        @Override
        protected List<Drill> drills() {
            Needle sample = PerfectHash.sample();
            int[] bytes = Arrays.copyOf(new int[] {1, 2, 3, 1, 2, 3}, fields);
            return List.of(new Drill(new FieldFilter(new Window(sample, 0, false), bytes), sample));
        }
    }

    /** For each field, its window byte. */
    final int[] bytes;
    /** For each field, the shifts that each of its values allows. */
    final byte[] tables;

    private FieldFilter(Window window, int[] bytes) {
        super(bytes.length == 3 ? THREE : SIX, BYTES, window.offset(), window.usedBytes() - 1);
        this.bytes = bytes;
        tables = new byte[bytes.length * BYTES];
        for (int i = 0; i < bytes.length; i++) {
            Window.copySurvivors(window.table(i < 3 ? 0 : HIGH, INDEX_BITS), bytes[i], tables, i * BYTES);
        }
    }

    static FieldFilter of(Window window) {
        double[] passing = {1, 1, 1, 1, 1, 1, 1, 1};
        double[][] rates = new double[window.usedBytes()][];
        for (int q = 0; q < rates.length; q++) {
            rates[q] = window.passRates(q, Vectors.INDEX);
        }
        int[] low = mostSelective(rates, passing);
        double perByte = 0;
        for (double rate : passing) {
            perByte += rate;
        }
        if (perByte * BYTES <= MAX_PASSING_VECTORS) {
            return new FieldFilter(window, low);
        }
        for (int q = 0; q < rates.length; q++) {
            boolean lowSeen = q == low[0] || q == low[1] || q == low[2];
            rates[q] = window.passRates(q, (Vectors.INDEX << HIGH) & ~(lowSeen ? Vectors.INDEX : 0));
        }
        int[] bytes = Arrays.copyOf(low, 6);
        System.arraycopy(mostSelective(rates, passing), 0, bytes, 3, 3);
        return new FieldFilter(window, bytes);
    }

    double speed() {
        return SPEED_FOR_A_LOOKUP / bytes.length;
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
