package dev.bitsift.simd;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;

/** Gives a loop whole vectors that lie within the text, and leaves what remains to a scalar kernel. */
abstract class VectorKernel implements Kernel {
    // C2 compiles a kernel that is called often far sooner than one long loop, and until then every vector is
    // allocated.
    static final int BYTES_PER_LOOP_CALL = 32 * 1024;

    /** A loop that yields candidates. */
    interface Loop {
        /** The first candidate byte in {@code [from, to)}, a whole number of vectors, or {@code to}. */
        int find(VectorKernel tables, Object source, int from, int to) throws Throwable;
    }

    private final Copies<? extends Loop> loops;
    private final Kernel edges;
    private final int reach;

    /** For a loop that reads up to {@code reach} bytes beyond the byte in which a match starts. */
    VectorKernel(Copies<? extends Loop> loops, int reach, Kernel edges) {
        this.loops = loops;
        this.reach = reach;
        this.edges = edges;
    }

    @Override
    public final int find(Bits text, int from, int to) {
        int loadable = loadable(text, to);
        int at = from;
        while (loadable - at >= Vectors.BYTES) {
            int end = pieceEnd(at, loadable);
            int found = run(text, at, end);
            if (found < end) {
                return found;
            }
            at = end;
        }
        // Masked loads are slow without AVX-512, so the last vector overlaps the one before.
        if (at < loadable && loadable - Vectors.BYTES >= text.firstByte()) {
            int found = run(text, loadable - Vectors.BYTES, loadable);
            if (found >= at && found < loadable) {
                return found;
            }
            at = Math.max(at, found);
        }
        return at < to ? edges.find(text, at, to) : to;
    }

    /** The end of the starts before {@code to} whose loads stay within the text. */
    final int loadable(Bits text, int to) {
        return Math.max(0, Math.min(to, text.endByte() - reach));
    }

    static int pieceEnd(int at, int loadable) {
        return at + (Math.min(loadable - at, BYTES_PER_LOOP_CALL) & -Vectors.BYTES);
    }

    private int run(Bits text, int from, int to) {
        try {
            return loops.forText(text).find(this, text.source(), from, to);
        } catch (Throwable e) {
            throw Copies.unchecked(e);
        }
    }
}
