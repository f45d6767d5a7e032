package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Backoff;
import dev.bitsift.internal.kernel.ComparingKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Selectivity;
import dev.bitsift.internal.kernel.ShiftAddKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.kernel.WordKernel;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.internal.vector.Vectorized;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chains the kernels that count one pattern's errors at every start. The fastest that sees all it can of the pattern comes
 * last, and each that is faster and sees less is a prefilter for the next.
 */
final class ErrorCounters {
    // A prefilter that is hardly faster than its fallback only adds to the cost of fill.
    private static final double MIN_GAIN = 1.1;

    private final List<Needle> needles;
    private final int offset;
    private final WordKernel wordKernel;
    private final int maxErrors;
    private final Means means;
    private final Contender wholeWindow;
    private final @Nullable Contender firstBytes;
    private final Contender scalar;

    /**
     * Plans the scalar chain.
     *
     * @param needles the pattern, and perhaps its complement
     * @param wordKernel the kernel that counts the errors of both, in the window at {@code offset}
     */
    ErrorCounters(List<Needle> needles, int offset, WordKernel wordKernel, int maxErrors, Means means) {
        this.needles = needles;
        this.offset = offset;
        this.wordKernel = wordKernel;
        this.maxErrors = maxErrors;
        this.means = means;
        double speed =
                speedSeeing(Window.fixedBits(needles.get(0), offset), wordKernel.speed(), Backoff.COMPARISON_TIME);
        wholeWindow = Contender.scalar(
                wordKernel instanceof ShiftAddKernel ? "Shift-Add" : "population counts", wordKernel, speed);
        Kernel prefilter = wordKernel instanceof ShiftAddKernel shiftAdd ? shiftAdd.prefilter() : null;
        firstBytes = prefilter == null ? null : Contender.scalar("Shift-Add", prefilter, ShiftAddKernel.SHORT_SPEED);
        scalar = firstBytes == null ? wholeWindow : wholeWindow.behind(firstBytes, wordKernel);
    }

    /** Returns the chain of scalar kernels. */
    Contender scalar() {
        return scalar;
    }

    /** Returns the chain of all kernels that may run. */
    Contender with(VectorKernels vectors) {
        Contender popcounts = popcounts(vectors);
        boolean popcountsSeeAll =
                popcountBits(popcountOffset()) == needles.get(0).fixedCount();
        Contender everyBit = popcounts != null && popcountsSeeAll ? popcounts : Contender.union(lookups(vectors, true));
        Contender chain = windowSeesAll() ? means.faster(everyBit, wholeWindow) : everyBit;

        List<List<Contender>> prefilters = new ArrayList<>();
        insert(lookups(vectors, false), prefilters);
        if (popcounts != null) {
            insert(List.of(popcounts), prefilters);
        }
        if (!means.onlyVectors()) {
            insert(List.of(wholeWindow), prefilters);
            if (firstBytes != null) {
                insert(List.of(firstBytes), prefilters);
            }
        }
        for (List<Contender> kernels : prefilters) {
            chain = speedOf(kernels) > MIN_GAIN * chain.speed()
                    ? behindEach(means.asFallback(chain, scalar.kernel()), kernels)
                    : chain;
        }
        return chain;
    }

    private boolean windowSeesAll() {
        return Window.fixedBits(needles.get(0), offset) == needles.get(0).fixedCount();
    }

    /** Inserts a prefilter so that the list stays in order of speed, slowest first. */
    private static void insert(List<Contender> kernels, List<List<Contender>> prefilters) {
        int index = 0;
        while (index < prefilters.size() && speedOf(prefilters.get(index)) < speedOf(kernels)) {
            index++;
        }
        prefilters.add(index, kernels);
    }

    private static double speedOf(List<Contender> kernels) {
        return Contender.union(kernels).speed();
    }

    /**
     * Puts each kernel in front of the fallback. Each verifies its own candidates, because its false positives would
     * otherwise cut the other kernels short.
     */
    private Contender behindEach(Contender fallback, List<Contender> kernels) {
        Kernel verifier = windowSeesAll() ? wordKernel : new ComparingKernel(wordKernel, needles, maxErrors);
        List<Contender> chains = new ArrayList<>();
        for (Contender kernel : kernels) {
            chains.add(fallback.behind(kernel, verifier));
        }
        return Contender.union(chains);
    }

    /** Returns the kernels that count errors by vector lookups, one for each polarity. */
    private List<Contender> lookups(VectorKernels vectors, boolean everyBit) {
        List<Contender> kernels = new ArrayList<>();
        for (Needle needle : needles) {
            Vectorized<Kernel> kernel = everyBit
                    ? vectors.errors(needle, maxErrors, means.lsbFirst(), scalar.kernel())
                    : vectors.errorPrefilter(needle, maxErrors, means.lsbFirst(), scalar.kernel());
            kernels.add(Contender.vector("vector error counters", kernel));
        }
        return kernels;
    }

    private @Nullable Contender popcounts(VectorKernels vectors) {
        int from = popcountOffset();
        Vectorized<Kernel> kernel = vectors.popcounts(
                needles.get(0), from, maxErrors, needles.size() > 1, means.lsbFirst(), scalar.kernel());
        if (kernel == null) {
            return null;
        }
        double speed = speedSeeing(popcountBits(from), kernel.speed(), Backoff.FALSE_POSITIVE_TIME);
        return new Contender("vector population counts", Engine.SIMD, kernel.code(), speed, kernel.loops());
    }

    /** Returns the byte of the window from which the most bits are fixed. It is the last such, since preambles come first. */
    private int popcountOffset() {
        int best = offset;
        for (int from = offset + 1; from < offset + Window.BYTES; from++) {
            best = popcountBits(from) >= popcountBits(best) ? from : best;
        }
        return best;
    }

    private int popcountBits(int from) {
        return Long.bitCount(needles.get(0).fixed(8 * from) >>> (Long.SIZE - VectorKernels.POPCOUNT_BITS));
    }

    /** Returns the speed of a kernel that sees only this many fixed bits, including the time of its false positives. */
    private double speedSeeing(int bits, double speed, int falsePositiveTime) {
        Needle needle = needles.get(0);
        double passRate = bits == needle.fixedCount() ? 0 : Selectivity.passRate(needle, bits, maxErrors);
        return 1 / (1 / speed + 8 * needles.size() * passRate * falsePositiveTime);
    }
}
