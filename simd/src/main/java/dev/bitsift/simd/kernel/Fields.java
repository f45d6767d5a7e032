package dev.bitsift.simd.kernel;

import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Vectors;
import java.util.Arrays;

/**
 * Chooses the fields that a {@link FieldPrefilter} tests, three at a time, and keeps track of how many starts pass them. The
 * text is taken to have the pattern's share of ones.
 */
final class Fields {
    private final Window window;
    private final int[] bytes = new int[12];
    /** For each shift, this holds the chance that it passes the fields chosen so far. */
    private final double[] passing = {1, 1, 1, 1, 1, 1, 1, 1};

    private int count;
    /** Byte {@code q} has the bits of window byte {@code q} that some field tests. */
    private long tested;

    private double passingLowFields;

    private Fields(Window window) {
        this.window = window;
    }

    /** Returns the low and high fields of the three neighbouring bytes whose low fields let the fewest starts pass. */
    static Fields ofNeighbours(Window window) {
        Fields fields = new Fields(window);
        int[] three = fields.addMostSelective(true);
        for (double rate : fields.passing) {
            fields.passingLowFields += rate * Vectors.BYTES;
        }
        fields.add(three, fields.nextRates());
        return fields;
    }

    /** Returns the twelve most selective fields of the window, or six if those cover it. */
    static Fields ofMostSelective(Window window) {
        Fields fields = new Fields(window);
        while (fields.count < fields.bytes.length && !fields.coverWindow()) {
            fields.addMostSelective(false);
            fields.addMostSelective(false);
        }
        return fields;
    }

    /** Returns whether a field takes the low bits of its byte. Three low fields alternate with three high ones. */
    static boolean isLow(int field) {
        return field % 6 < 3;
    }

    private static int bitsOf(int field) {
        return isLow(field) ? Vectors.INDEX : (Vectors.INDEX << Vectors.HIGH);
    }

    /**
     * Returns, for each window byte, the chance that each shift passes it as the next field. Bits tested before tell
     * nothing.
     */
    private double[][] nextRates() {
        double[][] rates = new double[Math.max(3, window.usedBytes())][];
        for (int q = 0; q < rates.length; q++) {
            rates[q] = window.passRates(q, bitsOf(count) & ~(int) (tested >>> (8 * q)));
        }
        return rates;
    }

    private int[] addMostSelective(boolean neighbours) {
        double[][] rates = nextRates();
        int[] best = {};
        double fewest = Double.MAX_VALUE;
        for (int a = 0; a < rates.length; a++) {
            int end = neighbours ? Math.min(a + 3, rates.length) : rates.length;
            for (int b = a + 1; b < end; b++) {
                for (int c = b + 1; c < end; c++) {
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
        add(best, rates);
        return best;
    }

    private void add(int[] three, double[][] rates) {
        for (int q : three) {
            tested |= (long) bitsOf(count) << (8 * q);
            bytes[count++] = q;
            for (int shift = 0; shift < 8; shift++) {
                passing[shift] *= rates[q][shift];
            }
        }
    }

    /** Returns each field's window byte. */
    int[] bytes() {
        return Arrays.copyOf(bytes, count);
    }

    /** Returns how many starts in a vector of text pass the low fields. Only {@link #ofNeighbours} computes this. */
    double passingLowFields() {
        return passingLowFields;
    }

    boolean coverWindow() {
        return Long.numberOfTrailingZeros(~tested) >= 8 * window.usedBytes();
    }
}
