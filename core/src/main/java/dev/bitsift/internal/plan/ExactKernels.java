package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.FixedRun;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ProbeLayout;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.internal.vector.VectorKernels;
import java.util.List;

/**
 * The kernels for one exact pattern.
 *
 * @param best the kernel that skips to where the pattern may start
 * @param wordKernel the kernel that tests the pattern's window at 64 starts, and so verifies candidates
 * @param dense the kernel that counts and makes bitmaps where matches are close together
 */
record ExactKernels(Strategy<Kernel> best, ShiftOrKernel wordKernel, DenseKernel dense) {
    // With fewer fixed bits, random text passes a window more than once a kilobyte.
    private static final int MIN_BITS_IN_A_WINDOW = 13;
    private static final int MIN_BITS_TO_TEST_HALF = 2 * MIN_BITS_IN_A_WINDOW - 2;

    /** Returns the kernels without probes, whose table is too large to build for each member of a large set. */
    static ExactKernels of(Needle needle, Window window, Planner planner) {
        ShiftOrKernel wordKernel = new ShiftOrKernel(window);
        VectorKernels vectors = planner.vectors();
        if (vectors == null) {
            return new ExactKernels(
                    Strategy.scalar("Shift-Or", wordKernel, wordKernel.speed()), wordKernel, wordKernel);
        }
        if (!window.coversPattern() && window.fixedBits() < MIN_BITS_IN_A_WINDOW) {
            // Gaps can leave too few fixed bits in every window. Error counters read bytes anywhere in the pattern.
            Strategy<Kernel> counters = vectors.errorPrefilter(needle, 0, planner.lsbFirst(), wordKernel);
            return new ExactKernels(counters, wordKernel, wordKernel);
        }
        Strategy<DenseKernel> whole = vectors.wholeWindow(window, wordKernel, !planner.onlyVectors());
        Kernel edges = window.fixedBits() >= MIN_BITS_TO_TEST_HALF && !needle.isSkewed()
                ? wordKernel.everySecondByte()
                : wordKernel;
        Strategy<Kernel> prefilter = vectors.prefilter(window, edges);
        Strategy<Kernel> best = prefilter.code().testsWholeWindow()
                ? prefilter.withLoops(prefilter.loops().and(whole.loops()))
                : Chains.prefiltered(prefilter, wordKernel, whole);
        return new ExactKernels(best, wordKernel, whole.code());
    }

    /** Puts probes in front, if they are faster. Any other scalar prefilter for one exact pattern belongs here too. */
    ExactKernels withProbes(Needle needle, Planner planner) {
        ProbeLayout layout =
                planner.onlyVectors() ? null : ProbeLayout.of(List.of(FixedRun.longest(needle)), wordKernel.speed());
        return new ExactKernels(Chains.probedIfFaster(layout, wordKernel, best, planner.lsbFirst()), wordKernel, dense);
    }

    ExactKernels asFallback(Planner planner) {
        return new ExactKernels(planner.asFallback(best, wordKernel), wordKernel, dense);
    }
}
