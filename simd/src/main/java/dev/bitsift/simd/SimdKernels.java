package dev.bitsift.simd;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.plan.VectorKernels;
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
    public int bytesPerProbe() {
        // Measured on Zen 5. Only 64 bytes hold a PairFilter.
        boolean checksIndexes = Jvm.checksLookupIndexes();
        return switch (Vectors.BYTES) {
            case 64 -> checksIndexes ? 22 : 68;
            case 32 -> checksIndexes ? 10 : 14;
            default -> checksIndexes ? 5 : 8;
        };
    }

    @Override
    public long allocatedBytes() {
        return Jvm.allocatedBytes();
    }

    @Override
    public DenseKernel window(Window window, Kernel edges, DenseKernel denseEdges) {
        return new WindowKernel(window, edges, denseEdges);
    }

    @Override
    public Kernel errors(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges) {
        return ErrorKernel.of(needle, maxErrors, lsbFirst, edges);
    }

    @Override
    public Kernel set(List<Needle> needles, boolean lsbFirst) {
        return SetKernel.of(needles, lsbFirst);
    }

    @Override
    public Matcher naive(Needle needle, int k, boolean lsbFirst) {
        return new LaneNaive(needle, k, lsbFirst);
    }

    @Override
    public Matcher hash(Needle needle, int k, int hashBits, boolean lsbFirst) {
        return new LaneHash(needle, k, hashBits, lsbFirst);
    }

    @Override
    public Matcher skip(Needle needle, int k, boolean lsbFirst) {
        return new LaneSkip(needle, k, lsbFirst);
    }
}
