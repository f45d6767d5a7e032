package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Backoff;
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
 *
 * @param needles the pattern, and perhaps its complement
 * @param words counts for both, in the window at {@code offset}
 */
record ErrorCounters(List<Needle> needles, int offset, WordKernel words, int maxErrors, Means means) {
    private static final String LOOKUPS = "vector error counters";
    // Comparing a whole pattern at one start takes this long, in the unit of Kernel's speeds.
    private static final int COMPARISON_TIME = 15;

    /** {@code vectors} is null if only scalar code may count. */
    Contender chain(@Nullable VectorKernels vectors) {
        Contender last = scalar();
        List<Contender> prefilters = new ArrayList<>();
        if (vectors != null) {
            Contender popcounts = popcounts(vectors);
            boolean popcountsAreExact = popcounts != null && popcountBits(popcountOffset()) == fixedCount();
            last = means.faster(popcounts != null && popcountsAreExact ? popcounts : lookups(vectors, true), last);
            insert(popcounts, prefilters);
            insert(lookups(vectors, false), prefilters);
        }
        if (vectors == null || !means.onlyVectors()) {
            insert(firstBytes(), prefilters);
        }
        Contender chain = last;
        for (Contender prefilter : prefilters) {
            if (prefilter.speed() > chain.speed()) {
                chain = means.asFallback(chain, words).behind(prefilter, words);
            }
        }
        return chain;
    }

    /** Keeps the list in order of speed, slowest first. */
    private static void insert(@Nullable Contender prefilter, List<Contender> prefilters) {
        if (prefilter != null) {
            int index = 0;
            while (index < prefilters.size() && prefilters.get(index).speed() < prefilter.speed()) {
                index++;
            }
            prefilters.add(index, prefilter);
        }
    }

    private Contender scalar() {
        double speed = speedSeeing(Window.fixedBits(needles.get(0), offset), words.speed(), COMPARISON_TIME);
        return Contender.scalar(words instanceof ShiftAddKernel ? "Shift-Add" : "population counts", words, speed);
    }

    private @Nullable Contender firstBytes() {
        Kernel prefilter = words instanceof ShiftAddKernel shiftAdd ? shiftAdd.prefilter() : null;
        return prefilter == null ? null : Contender.scalar("Shift-Add", prefilter, ShiftAddKernel.SHORT_SPEED);
    }

    /** Lookups take a pass for each polarity. */
    private Contender lookups(VectorKernels vectors, boolean everyBit) {
        List<Contender> passes = new ArrayList<>();
        for (Needle needle : needles) {
            Vectorized<Kernel> pass = everyBit
                    ? vectors.errors(needle, maxErrors, means.lsbFirst(), words)
                    : vectors.errorPrefilter(needle, maxErrors, means.lsbFirst(), words);
            passes.add(Contender.vector(LOOKUPS, pass));
        }
        return Contender.union(passes);
    }

    private @Nullable Contender popcounts(VectorKernels vectors) {
        int from = popcountOffset();
        Vectorized<Kernel> kernel =
                vectors.popcounts(needles.get(0), from, maxErrors, needles.size() > 1, means.lsbFirst(), words);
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

    private int fixedCount() {
        return needles.get(0).fixedCount();
    }

    /** Returns the speed of a kernel that sees only so many fixed bits, with the time of its false positives. */
    private double speedSeeing(int bits, double speed, int falsePositiveTime) {
        double falsePositives =
                bits == fixedCount() ? 0 : 8 * needles.size() * Selectivity.passRate(needles.get(0), bits, maxErrors);
        return 1 / (1 / speed + falsePositiveTime * falsePositives);
    }
}
