package dev.bitsift.simd;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.CountingKernel;
import dev.bitsift.internal.kernel.Window;

/**
 * Tests a {@link Window} by table lookups in lanes: the paper's intersection of per-byte buckets, with one result bit
 * for each shift. A filter of three lookups runs on every vector, and the whole window only where that passes.
 *
 * <p>Preparation: constant. Memory: 0.5 KiB. Search: 3 lookups a vector, 19 at worst.
 */
final class WindowKernel extends VectorKernel implements CountingKernel {
    static final int NIBBLE_TABLE = 16;

    interface CountingLoop extends Loop {
        long count(WindowKernel tables, Object source, int from, int to) throws Throwable;
    }

    private static final Copies<CountingLoop> LOOPS = new Copies<>(CountingLoop.class, WindowLoop.class);

    final int offset;
    final int usedBytes;

    /** Three offsets from the start byte, and a vector of surviving shifts for the low bits of the byte at each. */
    final int[] filterOffsets = new int[3];

    final byte[] filterTables = new byte[3 * Vectors.BYTES];

    /** For each window byte, a table for its low nibble and one for its high. A load takes in later ones, unused. */
    final byte[] nibbleTables;

    private final CountingKernel edges;

    WindowKernel(Window window, CountingKernel edges) {
        super(LOOPS, window.offset() + window.usedBytes() - 1, edges);
        this.edges = edges;
        offset = window.offset();
        usedBytes = window.usedBytes();
        nibbleTables = new byte[2 * NIBBLE_TABLE * usedBytes + Vectors.BYTES];
        long[] low = window.table(0, 4);
        long[] high = window.table(4, 4);
        for (int q = 0; q < usedBytes; q++) {
            copySurvivors(low, q, nibbleTables, 2 * q * NIBBLE_TABLE);
            copySurvivors(high, q, nibbleTables, (2 * q + 1) * NIBBLE_TABLE);
        }
        long[] wide = window.table(0, Vectors.INDEX_BITS);
        int[] chosen = mostSelective(window.passRates(Vectors.INDEX_BITS));
        for (int i = 0; i < chosen.length; i++) {
            filterOffsets[i] = offset + chosen[i];
            copySurvivors(wide, chosen[i], filterTables, i * Vectors.BYTES);
        }
    }

    private static void copySurvivors(long[] table, int q, byte[] into, int at) {
        for (int value = 0; value < table.length; value++) {
            into[at + value] = Window.survivors(table[value], q);
        }
    }

    /** The three window bytes that together let the fewest starts pass. A window of fewer repeats one. */
    private static int[] mostSelective(double[][] rates) {
        int[] best = {0, rates.length - 1, 0};
        double fewest = Double.MAX_VALUE;
        for (int a = 0; a < rates.length; a++) {
            for (int b = a + 1; b < rates.length; b++) {
                for (int c = b + 1; c < rates.length; c++) {
                    double passing = 0;
                    for (int shift = 0; shift < 8; shift++) {
                        passing += rates[a][shift] * rates[b][shift] * rates[c][shift];
                    }
                    if (passing < fewest) {
                        fewest = passing;
                        best = new int[] {a, b, c};
                    }
                }
            }
        }
        return best;
    }

    @Override
    public long count(Bits text, int from, int to) {
        int loadable = loadable(text, to);
        long count = 0;
        int at = from;
        try {
            for (int end; loadable - at >= Vectors.BYTES; at = end) {
                end = pieceEnd(at, loadable);
                count += LOOPS.forText(text).count(this, text.source(), at, end);
            }
        } catch (Throwable e) {
            throw Copies.unchecked(e);
        }
        return at < to ? count + edges.count(text, at, to) : count;
    }
}
