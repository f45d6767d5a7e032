package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PrefixKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.paper.PaperMatcher;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.internal.vector.Vectorized;
import dev.bitsift.internal.warmup.FakeLoop;
import java.util.List;

/** Runs no vector code, and claims one speed for each pass of every kernel. */
final class FakeVectors implements VectorKernels {
    private final double speed;

    FakeVectors(double speed) {
        this.speed = speed;
    }

    private <T> Vectorized<T> claimed(T code, int passes) {
        return new Vectorized<>(code, speed / passes, List.of(new FakeLoop()), List.of());
    }

    @Override
    public String unsuitable() {
        return null;
    }

    @Override
    public int vectorBits() {
        return 128;
    }

    @Override
    public Vectorized<DenseKernel> window(Window window, DenseKernel words, boolean waits) {
        return claimed(words, 1);
    }

    @Override
    public Vectorized<Kernel> errors(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges) {
        return claimed(edges, 16);
    }

    @Override
    public Vectorized<Kernel> set(List<Needle> needles, boolean lsbFirst) {
        return claimed(new PrefixKernel(needles, 0), 4 * ((needles.size() + 31) / 32));
    }

    @Override
    public Vectorized<Matcher> naive(PaperMatcher scalar, Needle needle, int k, boolean lsbFirst) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Vectorized<Matcher> skipping(PaperMatcher scalar, Needle needle, boolean lsbFirst) {
        throw new UnsupportedOperationException();
    }
}
