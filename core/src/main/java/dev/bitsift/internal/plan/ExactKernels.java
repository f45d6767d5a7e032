package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.FixedRun;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ProbeLayout;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.internal.vector.Vectorized;
import java.util.List;

/**
 * The kernels for one exact pattern.
 *
 * @param best the kernel that skips to where the pattern may start
 * @param wordKernel the kernel that tests the pattern's window at 64 starts
 * @param dense the kernel that counts and makes bitmaps where matches are close together
 */
record ExactKernels(Contender best, ShiftOrKernel wordKernel, DenseKernel dense) {
    // With fewer fixed bits, random text passes a window more than once a kilobyte.
    private static final int MIN_BITS_IN_A_WINDOW = 13;
    private static final int MIN_BITS_TO_TEST_HALF = 2 * MIN_BITS_IN_A_WINDOW - 2;

    /** Returns the kernels without probes, whose table is too large to build for each member of a large set. */
    static ExactKernels of(Needle needle, Window window, Means means) {
        ShiftOrKernel wordKernel = new ShiftOrKernel(window);
        VectorKernels vectors = means.vectors();
        if (vectors == null) {
            return new ExactKernels(
                    Contender.scalar("Shift-Or", wordKernel, wordKernel.speed()), wordKernel, wordKernel);
        }
        if (!window.coversPattern() && window.fixedBits() < MIN_BITS_IN_A_WINDOW) {
            // Gaps can leave too few fixed bits in every window. Error counters read bytes anywhere in the pattern.
            Vectorized<Kernel> counters = vectors.errorPrefilter(needle, 0, means.lsbFirst(), wordKernel);
            return new ExactKernels(Contender.vector("vector error counters", counters), wordKernel, wordKernel);
        }
        Vectorized<DenseKernel> whole = vectors.wholeWindow(window, wordKernel, !means.onlyVectors());
        Kernel edges = window.fixedBits() >= MIN_BITS_TO_TEST_HALF && !needle.isSkewed()
                ? wordKernel.everySecondByte()
                : wordKernel;
        Contender prefilter = Contender.vector("vector lookups", vectors.prefilter(window, edges));
        Contender best = prefilter.kernel().testsWholeWindow()
                ? prefilter.needing(whole.loops())
                : Contender.vector("vector lookups", whole).behind(prefilter, wordKernel);
        return new ExactKernels(best, wordKernel, whole.code());
    }

    /** Puts probes in front, if they are faster. */
    ExactKernels withProbes(Needle needle, Means means) {
        ProbeLayout layout =
                means.onlyVectors() ? null : ProbeLayout.of(List.of(FixedRun.longest(needle)), wordKernel.speed());
        return new ExactKernels(best.behindIfFaster(layout, wordKernel, means.lsbFirst()), wordKernel, dense);
    }

    ExactKernels asFallback(Means means) {
        return new ExactKernels(means.asFallback(best, wordKernel), wordKernel, dense);
    }
}
