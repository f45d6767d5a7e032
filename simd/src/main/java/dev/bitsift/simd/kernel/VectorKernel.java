package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.simd.loop.LoopTables;

/**
 * Makes a kernel of a {@link LoopTables}. The loop runs the iterations that lie within the text, and a scalar kernel searches
 * what remains.
 */
final class VectorKernel implements Kernel {
    final LoopTables tables;
    private final int shortest;
    private final Kernel edges;

    VectorKernel(LoopTables tables, Kernel edges) {
        this.tables = tables;
        this.shortest = tables.shortest();
        this.edges = edges;
    }

    @Override
    public boolean testsWholeWindow() {
        return tables.testsWholeWindow();
    }

    @Override
    public int span() {
        return tables.span();
    }

    @Override
    public int find(Bits text, int from, int to) {
        int loadable = tables.loadable(text, to);
        int at = from;
        while (at < loadable && loadable - from >= shortest) {
            // Masked loads are slow without AVX-512, so the last iteration overlaps the one before.
            int start = Math.min(at, loadable - shortest);
            int end = loadable - start < tables.iterationBytes ? loadable : tables.pieceEnd(start, loadable);
            int candidate = start + (int) tables.run(text, start, end);
            if (candidate < end) {
                return Math.max(at, candidate);
            }
            at = end;
        }
        return at < to ? edges.find(text, at, to) : to;
    }
}
