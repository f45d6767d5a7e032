package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.FixedRun;
import dev.bitsift.internal.kernel.ProbeLayout;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.internal.vector.Vectorized;
import java.util.List;

/**
 * The kernels for one exact pattern.
 *
 * @param best skips to where it may start
 * @param words tests its window at 64 starts
 * @param dense counts and surveys where matches are close
 */
record ExactKernels(Contender best, ShiftOrKernel words, DenseKernel dense) {
    static ExactKernels of(Needle needle, Window window, Means means) {
        ShiftOrKernel words = new ShiftOrKernel(window);
        Contender shiftOr = Contender.scalar("Shift-Or", words, ShiftOrKernel.SPEED);
        ProbeLayout layout = ProbeLayout.of(List.of(FixedRun.longest(needle)), ShiftOrKernel.SPEED);
        VectorKernels vectors = means.vectors();
        if (vectors == null) {
            return new ExactKernels(shiftOr.behindIfFaster(layout, words, means.lsbFirst()), words, words);
        }
        Vectorized<DenseKernel> lookups = vectors.window(window, words, !means.onlyVectors());
        Contender vector = Contender.vector("vector lookups", lookups);
        return new ExactKernels(
                means.onlyVectors() ? vector : vector.behindIfFaster(layout, words, means.lsbFirst()),
                words,
                lookups.code());
    }
}
