package dev.bitsift.internal.vector;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.paper.PaperMatcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The service that {@code bitsift-simd} provides. Nothing but {@link #unsuitable} may be called unless it returned null. */
public interface VectorKernels {
    /** Why vector code would be slow or wrong on this JVM, with the remedy; null if it is fit to run. */
    @Nullable
    String unsuitable();

    int vectorBits();

    /**
     * Tests a window exactly.
     *
     * @param words tests the same window where a whole vector cannot be loaded
     * @param waits whether {@code words} also stands in for the loops that only matches need, until they are compiled
     */
    Vectorized<DenseKernel> window(Window window, DenseKernel words, boolean waits);

    /** {@code edges} finds where a whole vector cannot be loaded. */
    Vectorized<Kernel> errors(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges);

    Vectorized<Kernel> set(List<Needle> needles, boolean lsbFirst);

    /** Compares at every start, in lanes of k bits. {@code scalar} reads out the matches, and searches the text's end. */
    Vectorized<Matcher> naive(PaperMatcher scalar, Needle needle, int k, boolean lsbFirst);

    /** Compares in lanes wherever {@link PaperMatcher#skip} stops. */
    Vectorized<Matcher> skipping(PaperMatcher scalar, Needle needle, boolean lsbFirst);
}
