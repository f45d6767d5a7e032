package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.simd.loop.Pass;

/**
 * Makes a kernel of a {@link Pass}. The loop runs the iterations that lie within the text, and a scalar kernel searches
 * what remains.
 */
final class VectorKernel implements Kernel {
    final Pass pass;
    private final int shortest;
    private final Kernel edges;

    VectorKernel(Pass pass, Kernel edges) {
        this.pass = pass;
        this.shortest = pass.shortest();
        this.edges = edges;
    }

    @Override
    public boolean testsWholeWindow() {
        return pass.testsWholeWindow();
    }

    @Override
    public int span() {
        return pass.span();
    }

    @Override
    public int find(Bits text, int from, int to) {
        int loadable = pass.loadable(text, to);
        int at = from;
        while (at < loadable && loadable - from >= shortest) {
            // Masked loads are slow without AVX-512, so the last iteration overlaps the one before.
            int start = Math.min(at, loadable - shortest);
            int end = loadable - start < pass.turn ? loadable : pass.pieceEnd(start, loadable);
            int stop = start + (int) pass.run(text, start, end);
            if (stop < end) {
                return Math.max(at, stop);
            }
            at = end;
        }
        return at < to ? edges.find(text, at, to) : to;
    }
}
