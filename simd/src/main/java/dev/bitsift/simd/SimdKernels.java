package dev.bitsift.simd;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.paper.PaperMatcher;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.simd.jvm.Jvm;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.kernel.ErrorKernel;
import dev.bitsift.simd.kernel.Popcounts;
import dev.bitsift.simd.kernel.Prefilters;
import dev.bitsift.simd.kernel.SetKernel;
import dev.bitsift.simd.kernel.WindowKernel;
import dev.bitsift.simd.lanes.LaneMatcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The service provider. It names no vector class itself, so it loads on any JVM. */
public final class SimdKernels implements VectorKernels {
    /** For {@link java.util.ServiceLoader}. */
    public SimdKernels() {}

    @Override
    public @Nullable String unsuitable() {
        return Jvm.unsuitable();
    }

    @Override
    public int vectorBits() {
        return 8 * Vectors.BYTES;
    }

    @Override
    public Strategy<Kernel> prefilter(Window window, Kernel edges) {
        return Prefilters.of(window, edges);
    }

    @Override
    public Strategy<DenseKernel> wholeWindow(Window window, DenseKernel edges, boolean waits) {
        return WindowKernel.of(window, edges, waits);
    }

    @Override
    public Strategy<Kernel> errorPrefilter(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges) {
        return ErrorKernel.of(needle, maxErrors, false, lsbFirst, edges);
    }

    @Override
    public Strategy<Kernel> errors(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges) {
        return ErrorKernel.of(needle, maxErrors, true, lsbFirst, edges);
    }

    @Override
    public @Nullable Strategy<Kernel> popcounts(
            Needle needle, int offset, int maxErrors, boolean bothPolarities, boolean lsbFirst, Kernel edges) {
        return Popcounts.of(needle, offset, maxErrors, bothPolarities, lsbFirst, edges);
    }

    @Override
    public Strategy<Kernel> set(List<Needle> needles, boolean lsbFirst, Kernel edges) {
        return SetKernel.of(needles, lsbFirst, edges);
    }

    @Override
    public Strategy<Matcher> naive(PaperMatcher scalar, Needle needle, int k, boolean lsbFirst) {
        return LaneMatcher.naive(scalar, needle, k, lsbFirst);
    }

    @Override
    public Strategy<Matcher> skipping(PaperMatcher scalar, Needle needle, boolean lsbFirst) {
        return LaneMatcher.skipping(scalar, needle, lsbFirst);
    }
}
