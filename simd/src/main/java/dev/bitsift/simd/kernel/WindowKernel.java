package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.internal.vector.Vectorized;
import dev.bitsift.simd.jvm.Jvm;
import dev.bitsift.simd.jvm.Vectors;
import java.util.List;

/**
 * Tests a {@link Window} by table lookups in lanes: the paper's intersection of per-byte buckets, with one result bit
 * for each shift. A cheap <em>filter</em> runs on every turn, and the whole window is tested only where that keeps stopping.
 */
public final class WindowKernel implements DenseKernel {
    // The caller checks a lone stop faster than a survey would. One this near the last is likely to be one of many.
    private static final int NEAR_BYTES = 32;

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

    /** See {@link VectorKernels#window}. */
    public static Vectorized<DenseKernel> of(Window window, DenseKernel words, boolean waits) {
        Pass filter = filterFor(window);
        return new Vectorized<>(
                new WindowKernel(window, new VectorKernel(filter, words), words, waits),
                filter.loop.speed(),
                List.of(filter.loop),
                List.of(WholeWindow.SURVEY, WholeWindow.COUNT));
    }

    static Pass filterFor(Window window) {
        Pass pairs = Vectors.BYTES == PairFilter.VECTOR_BYTES ? PairFilter.of(window) : null;
        if (pairs != null && !Jvm.checksLookupIndexes()) {
            return pairs;
        }
        // Sixteen factors need 32 slots.
        Pass factors = Vectors.BYTES >= 32 ? FactorFilter.of(window, 2) : null;
        if (pairs != null) {
            // Checked indexes cost a lookup of shorts more than one of bytes, but without VBMI that of bytes is slow.
            return factors != null
                            && !factors.loop.hasFailed(Bits.Storage.ARRAY)
                            && factors.loop.speed() > pairs.loop.speed()
                    ? factors
                    : pairs;
        }
        // At 512 bits three lookups see enough of a window.
        factors = factors == null && Vectors.BYTES < 64 ? FactorFilter.of(window, 1) : factors;
        return factors != null ? factors : ByteFilter.of(window);
    }

    @Override
    public int find(Bits text, int from, int to) {
        int at = from;
        for (int stretch = Vectors.BYTES; ; stretch = Math.min(2 * stretch, SURVEY_BYTES)) {
            int stop = filter.find(text, at, to);
            if (stop - at >= NEAR_BYTES || to - stop < stretch || !mayRun(surveying, text)) {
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
        return !waits || pass.loop.isCompiledElseRequest(text.storage());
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
