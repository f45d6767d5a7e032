package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;

/**
 * Makes a kernel of a {@link Pass} whose loop returns the distance to its first stop, or the whole distance. The loop gets
 * turns that lie within the text, and a scalar kernel what remains.
 */
class VectorKernel implements Kernel {
    private final Pass pass;
    private final Kernel edges;

    VectorKernel(Pass pass, Kernel edges) {
        this.pass = pass;
        this.edges = edges;
    }

    @Override
    public final int find(Bits text, int from, int to) {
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
                end = start + ((stop - start) & -pass.turn) + pass.turn;
                int found = confirm(text, stop, at, end);
                if (found < end) {
                    return found;
                }
            }
            at = end;
        }
        return at < to ? edges.find(text, at, to) : to;
    }

    /** As {@link #find}, in a turn that ends at {@code to} and in which the loop stopped, perhaps before {@code from}. */
    int confirm(Bits text, int stop, int from, int to) {
        return stop >= from ? stop : edges.find(text, from, to);
    }
}
