package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Vectorized;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.Pass;

/** Tests the {@link WholeWindow} at every start, at a speed that does not depend on the text. */
public final class WindowKernel implements DenseKernel {
    // This is the speed with AVX2, for a window of one byte.
    private static final double BYTE_SPEED = 8;

    private final WholeWindow surveying;
    private final WholeWindow counting;
    private final DenseKernel words;
    private final boolean waits;

    private WindowKernel(Window window, DenseKernel words, boolean waits) {
        this.words = words;
        this.waits = waits;
        surveying = new WholeWindow(WholeWindow.SURVEY, window);
        counting = new WholeWindow(WholeWindow.COUNT, surveying);
    }

    /** Returns the kernel that {@link dev.bitsift.internal.vector.VectorKernels#window} describes. */
    public static Vectorized<DenseKernel> of(Window window, DenseKernel words, boolean waits) {
        return new Vectorized<>(
                new WindowKernel(window, words, waits),
                Vectors.speed(BYTE_SPEED / window.usedBytes()),
                LoopNeeds.of(WholeWindow.SURVEY, WholeWindow.COUNT).onlyWanted());
    }

    @Override
    public int find(Bits text, int from, int to) {
        for (int at = from, end; at < to; at = end) {
            end = at + Math.min(SURVEY_BYTES, to - at);
            long passing = survey(text, at, end);
            if (passing != 0) {
                return at + Long.BYTES * Long.numberOfTrailingZeros(passing);
            }
        }
        return to;
    }

    private boolean mayRun(Pass pass, Bits text) {
        return !waits || pass.loops.isCompiledElseRequest(text.storage());
    }

    @Override
    public long survey(Bits text, int from, int to) {
        int end = surveying.pieceEnd(from, Math.max(from, surveying.loadable(text, to)));
        if (end == from || !mayRun(surveying, text)) {
            return words.survey(text, from, to);
        }
        long passing = surveying.run(text, from, end);
        return end < to ? passing | (words.survey(text, end, to) << ((end - from) / Long.BYTES)) : passing;
    }

    @Override
    public long count(Bits text, int from, int to) {
        int loadable = counting.loadable(text, to);
        long count = 0;
        int at = from;
        for (int end; loadable - at >= counting.turn && mayRun(counting, text); at = end) {
            end = counting.pieceEnd(at, loadable);
            count += counting.run(text, at, end);
        }
        return at < to ? count + words.count(text, at, to) : count;
    }
}
