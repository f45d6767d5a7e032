package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.CountingKernel;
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

    /** Whether a table lookup in lanes is one instruction on 64 bytes, as on AVX-512 with a recent JDK. */
    boolean hasFastLookups();

    /** Bytes that this thread has allocated, or -1. Vector code allocates until it is compiled, and then stops. */
    long allocatedBytes();

    CountingKernel window(Window window, CountingKernel edges);

    Kernel errors(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges);

    Kernel set(List<Needle> needles, boolean lsbFirst, Kernel edges);

    Matcher naive(Needle needle, int k, boolean lsbFirst);

    Matcher hash(Needle needle, int k, int hashBits, boolean lsbFirst);

    Matcher skip(Needle needle, int k, boolean lsbFirst);
}
