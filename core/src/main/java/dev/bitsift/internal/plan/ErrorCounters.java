package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.ComparingKernel;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Selectivity;
import dev.bitsift.internal.kernel.ShiftAddKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.kernel.WordKernel;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.internal.vector.VectorKernels;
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
    private final Planner planner;
    private final Strategy<Kernel> wholeWindow;
    private final @Nullable Strategy<Kernel> firstBytes;
    private final Strategy<Kernel> scalar;

    /**
     * Plans the scalar chain.
     *
     * @param needles the pattern, and perhaps its complement
     * @param wordKernel the kernel that counts the errors of both, in the window at {@code offset}
     */
    ErrorCounters(List<Needle> needles, int offset, WordKernel wordKernel, int maxErrors, Planner planner) {
        this.needles = needles;
        this.offset = offset;
        this.wordKernel = wordKernel;
        this.maxErrors = maxErrors;
        this.planner = planner;
        double speed = speedSeeing(Window.fixedBits(needles.get(0), offset), wordKernel.speed(), Costs.COMPARISON);
        wholeWindow = Strategy.scalar(
                wordKernel instanceof ShiftAddKernel ? "Shift-Add" : "population counts", wordKernel, speed);
        Kernel prefilter = wordKernel instanceof ShiftAddKernel shiftAdd ? shiftAdd.prefilter() : null;
        firstBytes = prefilter == null ? null : Strategy.scalar("Shift-Add", prefilter, Costs.SHORT_SHIFT_ADD_SPEED);
        scalar = firstBytes == null ? wholeWindow : Chains.prefiltered(firstBytes, wordKernel, wholeWindow);
    }

    /** Returns the chain of scalar kernels. */
    Strategy<Kernel> scalar() {
        return scalar;
    }

    /** Returns the chain of all kernels that may run. */
    Strategy<Kernel> with(VectorKernels vectors) {
        Strategy<Kernel> popcounts = popcounts(vectors);
        boolean popcountsSeeAll =
                popcountBits(popcountOffset()) == needles.get(0).fixedCount();
        Strategy<Kernel> everyBit =
                popcounts != null && popcountsSeeAll ? popcounts : Chains.union(lookups(vectors, true));
        Strategy<Kernel> chain = windowSeesAll() ? planner.faster(everyBit, wholeWindow) : everyBit;

        List<List<Strategy<Kernel>>> prefilters = new ArrayList<>();
        insert(lookups(vectors, false), prefilters);
        if (popcounts != null) {
            insert(List.of(popcounts), prefilters);
        }
        if (!planner.onlyVectors()) {
            insert(List.of(wholeWindow), prefilters);
            if (firstBytes != null) {
                insert(List.of(firstBytes), prefilters);
            }
        }
        for (List<Strategy<Kernel>> kernels : prefilters) {
            chain = speedOf(kernels) > MIN_GAIN * chain.speed()
                    ? behindEach(planner.asFallback(chain, scalar.code()), kernels)
                    : chain;
        }
        return chain;
    }

    private boolean windowSeesAll() {
        return Window.fixedBits(needles.get(0), offset) == needles.get(0).fixedCount();
    }

    /** Inserts a prefilter so that the list stays in order of speed, slowest first. */
    private static void insert(List<Strategy<Kernel>> kernels, List<List<Strategy<Kernel>>> prefilters) {
        int index = 0;
        while (index < prefilters.size() && speedOf(prefilters.get(index)) < speedOf(kernels)) {
            index++;
        }
        prefilters.add(index, kernels);
    }

    private static double speedOf(List<Strategy<Kernel>> kernels) {
        return Chains.union(kernels).speed();
    }

    /**
     * Puts each kernel in front of the fallback. Each verifies its own candidates, because its false positives would
     * otherwise cut the other kernels short.
     */
    private Strategy<Kernel> behindEach(Strategy<Kernel> fallback, List<Strategy<Kernel>> kernels) {
        Kernel verifier = windowSeesAll() ? wordKernel : new ComparingKernel(wordKernel, needles, maxErrors);
        List<Strategy<Kernel>> chains = new ArrayList<>();
        for (Strategy<Kernel> kernel : kernels) {
            chains.add(Chains.prefiltered(kernel, verifier, fallback));
        }
        return Chains.union(chains);
    }

    /** Returns the kernels that count errors by vector lookups, one for each polarity. */
    private List<Strategy<Kernel>> lookups(VectorKernels vectors, boolean everyBit) {
        List<Strategy<Kernel>> kernels = new ArrayList<>();
        for (Needle needle : needles) {
            Strategy<Kernel> kernel = everyBit
                    ? vectors.errors(needle, maxErrors, planner.lsbFirst(), scalar.code())
                    : vectors.errorPrefilter(needle, maxErrors, planner.lsbFirst(), scalar.code());
            kernels.add(kernel);
        }
        return kernels;
    }

    private @Nullable Strategy<Kernel> popcounts(VectorKernels vectors) {
        int from = popcountOffset();
        Strategy<Kernel> kernel = vectors.popcounts(
                needles.get(0), from, maxErrors, needles.size() > 1, planner.lsbFirst(), scalar.code());
        if (kernel == null) {
            return null;
        }
        double speed = speedSeeing(popcountBits(from), kernel.speed(), Costs.FALSE_POSITIVE);
        return kernel.withSpeed(speed);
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
    private double speedSeeing(int bits, double speed, double falsePositiveNanos) {
        Needle needle = needles.get(0);
        double passRate = bits == needle.fixedCount() ? 0 : Selectivity.passRate(needle, bits, maxErrors);
        return 1 / (1 / speed + 8 * needles.size() * passRate * falsePositiveNanos);
    }
}
