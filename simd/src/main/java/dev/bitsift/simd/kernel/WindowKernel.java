package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Vectorized;
import dev.bitsift.simd.loop.Pass;
import java.util.List;

/** Skips by a filter, and tests the {@link WholeWindow} wherever that keeps stopping, at a speed that does not depend on the text. */
public final class WindowKernel implements DenseKernel {
    // Stops this near each other take as long as a survey of the text between them.
    private static final int NEAR_BYTES = 96;

    private final VectorKernel filter;
    private final WholeWindow surveying;
    private final WholeWindow counting;
    private final DenseKernel words;
    private final boolean waits;

    private WindowKernel(Window window, VectorKernel filter, DenseKernel words, boolean waits) {
        this.filter = filter;
        this.words = words;
        this.waits = waits;
        surveying = new WholeWindow(WholeWindow.SURVEY, window);
        counting = new WholeWindow(WholeWindow.COUNT, surveying);
    }

    /** See {@link dev.bitsift.internal.vector.VectorKernels#window}. */
    public static Vectorized<DenseKernel> of(Window window, DenseKernel words, boolean waits) {
        Vectorized<VectorKernel> filter = Filters.of(window, words);
        return new Vectorized<>(
                new WindowKernel(window, filter.code(), words, waits),
                filter.speed(),
                new LoopNeeds(filter.loops().needed(), List.of(WholeWindow.SURVEY, WholeWindow.COUNT)));
    }

    /** Work beyond a match is lost, so the surveys start small. */
    @Override
    public int find(Bits text, int from, int to) {
        int at = from;
        for (int stretch = 2 * BYTES; ; stretch = Math.min(2 * stretch, SURVEY_BYTES)) {
            int stop = filter.find(text, at, to);
            if (stop - at >= NEAR_BYTES || to - stop < SURVEY_BYTES || !mayRun(surveying, text)) {
                return stop;
            }
            at = stop + stretch;
            long passing = survey(text, stop, at);
            if (passing != 0) {
                return stop + Long.BYTES * Long.numberOfTrailingZeros(passing);
            }
        }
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
