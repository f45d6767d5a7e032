package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.match.Matcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The service that {@code bitsift-simd} provides. Nothing but {@link #unsuitable} may be called unless it returned null.
 * Each {@code edges} kernel runs where a whole vector cannot be loaded.
 */
public interface VectorKernels {
    /** Why vector code would be slow or wrong on this JVM, with the remedy; null if it is fit to run. */
    @Nullable
    String unsuitable();

    int vectorBits();

    /** How many bytes of uniform text the {@link #window} kernel reads in the time of one scalar probe. */
    int bytesPerProbe();

    /** Bytes that this thread has allocated, or -1. Vector code allocates until it is compiled, and then stops. */
    long allocatedBytes();

    /** {@code edges} finds, and {@code denseEdges} counts and surveys. */
    DenseKernel window(Window window, Kernel edges, DenseKernel denseEdges);

    Kernel errors(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges);

    Kernel set(List<Needle> needles, boolean lsbFirst);

    Matcher naive(Needle needle, int k, boolean lsbFirst);

    Matcher hash(Needle needle, int k, int hashBits, boolean lsbFirst);

    Matcher skip(Needle needle, int k, boolean lsbFirst);
}
