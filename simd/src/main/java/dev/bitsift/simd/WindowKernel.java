package dev.bitsift.simd;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;

/**
 * Tests a {@link Window} by table lookups in lanes: the paper's intersection of per-byte buckets, with one result bit
 * for each shift. A cheap filter runs on every vector, and the whole window only where that passes.
 *
 * <p>Preparation: constant. Memory: 0.8 KiB. Search: 1, 3 or 6 lookups a vector, and up to 16 more where they pass.
 */
final class WindowKernel extends VectorKernel implements DenseKernel {
    static final int NIBBLE_TABLE = 16;

    /** The tables of the test that runs on every vector. */
    sealed interface Filter permits PairFilter, ByteFilter {}

    /** Both methods take a whole number of vectors. */
    interface DenseLoop extends Loop {
        long count(WindowKernel tables, Object source, int from, int to) throws Throwable;

        long survey(WindowKernel tables, Object source, int from, int to) throws Throwable;
    }

    private static final Copies<DenseLoop> LOOPS = new Copies<>(DenseLoop.class, WindowLoop.class);

    final int offset;
    final int usedBytes;

    final Filter filter;

    /** For each window byte, a table for its low nibble and one for its high. A load takes in later ones, unused. */
    final byte[] nibbleTables;

    private final DenseKernel denseEdges;

    WindowKernel(Window window, Kernel edges, DenseKernel denseEdges) {
        super(LOOPS, window.offset() + window.usedBytes() - 1, edges);
        this.denseEdges = denseEdges;
        offset = window.offset();
        usedBytes = window.usedBytes();
        PairFilter pairs = PairFilter.of(window);
        filter = pairs != null ? pairs : new ByteFilter(window);
        nibbleTables = new byte[2 * NIBBLE_TABLE * usedBytes + Vectors.BYTES];
        long[] low = window.table(0, 4);
        long[] high = window.table(4, 4);
        for (int q = 0; q < usedBytes; q++) {
            Window.copySurvivors(low, q, nibbleTables, 2 * q * NIBBLE_TABLE);
            Window.copySurvivors(high, q, nibbleTables, (2 * q + 1) * NIBBLE_TABLE);
        }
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
        return at < to ? count + denseEdges.count(text, at, to) : count;
    }

    @Override
    public long survey(Bits text, int from, int to) {
        int end = pieceEnd(from, Math.max(from, loadable(text, to)));
        try {
            long words = LOOPS.forText(text).survey(this, text.source(), from, end);
            return end < to ? words | (denseEdges.survey(text, end, to) << ((end - from) / 8)) : words;
        } catch (Throwable e) {
            throw Copies.unchecked(e);
        }
    }
}
