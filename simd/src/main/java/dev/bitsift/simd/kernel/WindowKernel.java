package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.LoopTables;

/** Tests the {@link WholeWindow} at every start, at a speed that does not depend on the text. */
public final class WindowKernel implements DenseKernel {
    private final WholeWindow mapping;
    private final WholeWindow counting;
    private final DenseKernel edges;
    private final boolean waits;

    private WindowKernel(Window window, DenseKernel edges, boolean waits) {
        this.edges = edges;
        this.waits = waits;
        mapping = new WholeWindow(WholeWindow.BITMAP, window);
        counting = new WholeWindow(WholeWindow.COUNT, mapping);
    }

    /** Returns the kernel that {@link dev.bitsift.internal.vector.VectorKernels#wholeWindow} describes. */
    public static Strategy<DenseKernel> of(Window window, DenseKernel edges, boolean waits) {
        return Strategy.vector(
                "vector lookups",
                new WindowKernel(window, edges, waits),
                Vectors.speed(Costs.WINDOW_BYTE) / window.usedBytes(),
                LoopNeeds.of(WholeWindow.BITMAP, WholeWindow.COUNT).onlyWanted());
    }

    @Override
    public int find(Bits text, int from, int to) {
        for (int at = from, end; at < to; at = end) {
            end = at + Math.min(BITMAP_BYTES, to - at);
            long passing = wordBitmap(text, at, end);
            if (passing != 0) {
                return at + Long.BYTES * Long.numberOfTrailingZeros(passing);
            }
        }
        return to;
    }

    private boolean mayRun(LoopTables tables, Bits text) {
        return !waits || tables.loops.isCompiledElseRequest(text.storage());
    }

    @Override
    public long wordBitmap(Bits text, int from, int to) {
        int end = mapping.pieceEnd(from, Math.max(from, mapping.loadable(text, to)));
        if (end == from || !mayRun(mapping, text)) {
            return edges.wordBitmap(text, from, to);
        }
        long passing = mapping.run(text, from, end);
        return end < to ? passing | (edges.wordBitmap(text, end, to) << ((end - from) / Long.BYTES)) : passing;
    }

    @Override
    public long count(Bits text, int from, int to) {
        int loadable = counting.loadable(text, to);
        long count = 0;
        int at = from;
        for (int end; loadable - at >= counting.iterationBytes && mayRun(counting, text); at = end) {
            end = counting.pieceEnd(at, loadable);
            count += counting.run(text, at, end);
        }
        return at < to ? count + edges.count(text, at, to) : count;
    }
}
