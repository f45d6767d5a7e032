package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;

/**
 * Makes a kernel of a {@link Pass} whose loop returns the distance to its first stop, or the whole distance. The loop gets
 * turns that lie within the text, and a scalar kernel what remains.
 */
final class VectorKernel implements Kernel {
    private final Pass pass;
    private final Kernel edges;

    VectorKernel(Pass pass, Kernel edges) {
        this.pass = pass;
        this.edges = edges;
    }

    @Override
    public int find(Bits text, int from, int to) {
        int loadable = pass.loadable(text, to);
        int at = from;
        while (at < loadable) {
            // Masked loads are slow without AVX-512, so the last turn overlaps the one before.
            int start = Math.min(at, loadable - pass.turn);
            if (start < text.firstByte()) {
                break;
            }
            int end = pass.pieceEnd(start, loadable);
            int stop = start + (int) pass.run(text, start, end);
            if (stop < end) {
                // A stop before the range hides any later one in that turn.
                return stop >= at ? stop : edges.find(text, at, to);
            }
            at = end;
        }
        return at < to ? edges.find(text, at, to) : to;
    }
}
