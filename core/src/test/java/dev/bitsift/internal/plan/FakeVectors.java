package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PopcountKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.paper.PaperMatcher;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.internal.vector.VectorLoop;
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

    private <T> Strategy<T> claimed(String description, T code, int slowdown) {
        return Strategy.vector(description, code, speed / slowdown, LoopNeeds.of(new ColdLoop()));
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
    public Strategy<Kernel> prefilter(Window window, Kernel edges) {
        return claimed("vector lookups", edges, 1);
    }

    @Override
    public Strategy<DenseKernel> wholeWindow(Window window, DenseKernel edges, boolean waits) {
        return claimed("vector lookups", edges, 8);
    }

    @Override
    public Strategy<Kernel> errorPrefilter(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges) {
        return claimed("vector error counters", edges, 16);
    }

    @Override
    public Strategy<Kernel> errors(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges) {
        return claimed("vector error counters", edges, 64);
    }

    @Override
    public Strategy<Kernel> popcounts(
            Needle needle, int offset, int maxErrors, boolean bothPolarities, boolean lsbFirst, Kernel edges) {
        return claimed("vector population counts", new PopcountKernel(needle, offset, maxErrors, bothPolarities), 24);
    }

    @Override
    public Strategy<Kernel> set(List<Needle> needles, boolean lsbFirst, Kernel edges) {
        return claimed("hashed vector lookups", edges, 4 * ((needles.size() + 31) / 32));
    }

    @Override
    public Strategy<Matcher> naive(PaperMatcher scalar, Needle needle, int k, boolean lsbFirst) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Strategy<Matcher> skipping(PaperMatcher scalar, Needle needle, boolean lsbFirst) {
        throw new UnsupportedOperationException();
    }
}
