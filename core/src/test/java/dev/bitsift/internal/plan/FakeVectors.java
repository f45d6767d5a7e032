package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.paper.PaperMatcher;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.internal.vector.VectorLoop;
import dev.bitsift.internal.vector.Vectorized;
import java.util.List;

/** Runs no vector code, and claims a speed for each kernel, as a fixed share of one given speed. */
final class FakeVectors implements VectorKernels {
    private static final class ColdLoop implements VectorLoop {
        @Override
        public boolean isCompiled(Bits.Storage storage) {
            return false;
        }

        @Override
        public boolean isCompiledElseRequest(Bits.Storage storage) {
            return false;
        }

        @Override
        public boolean warmUp(Bits.Storage storage) {
            return false;
        }

        @Override
        public String failure(Bits.Storage storage) {
            return null;
        }
    }

    private final double speed;

    FakeVectors(double speed) {
        this.speed = speed;
    }

    private <T> Vectorized<T> claimed(T code, int passes) {
        return new Vectorized<>(code, speed / passes, LoopNeeds.of(new ColdLoop()));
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
    public Vectorized<Kernel> prefilter(Window window, Kernel edges) {
        return claimed(edges, 1);
    }

    @Override
    public Vectorized<DenseKernel> wholeWindow(Window window, DenseKernel edges, boolean waits) {
        return claimed(edges, 8);
    }

    @Override
    public Vectorized<Kernel> errorPrefilter(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges) {
        return claimed(edges, 16);
    }

    @Override
    public Vectorized<Kernel> errors(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges) {
        return claimed(edges, 64);
    }

    @Override
    public Vectorized<Kernel> popcounts(
            Needle needle, int offset, int maxErrors, boolean bothPolarities, boolean lsbFirst, Kernel edges) {
        return claimed(edges, 24);
    }

    @Override
    public Vectorized<Kernel> set(List<Needle> needles, boolean lsbFirst, Kernel edges) {
        return claimed(edges, 4 * ((needles.size() + 31) / 32));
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
