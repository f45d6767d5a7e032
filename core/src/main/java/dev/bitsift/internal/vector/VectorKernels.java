package dev.bitsift.internal.vector;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.paper.PaperMatcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The service that {@code bitsift-simd} provides. Nothing but {@link #unsuitable} may be called unless it returned null.
 * {@code edges} is a scalar kernel for the same search, which finds where a whole vector cannot be loaded.
 */
public interface VectorKernels {
    /** How many errors one pass of {@link #errors} counts. More take a pass, and some kilobytes, for each so many. */
    int ERRORS_A_PASS = 31;

    /** Why vector code would be slow or wrong on this JVM, with the remedy; null if it is fit to run. */
    @Nullable
    String unsuitable();

    int vectorBits();

    /**
     * Stops where a window may pass, and counts and surveys exactly.
     *
     * @param waits whether {@code edges} also stands in for the loops that only dense stops need, until they are compiled
     */
    Vectorized<DenseKernel> window(Window window, DenseKernel edges, boolean waits);

    Vectorized<Kernel> errors(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges);

    Vectorized<Kernel> set(List<Needle> needles, boolean lsbFirst, Kernel edges);

    /** Compares at every start, in lanes of k bits. {@code scalar} reads out the matches, and searches the text's end. */
    Vectorized<Matcher> naive(PaperMatcher scalar, Needle needle, int k, boolean lsbFirst);

    /** Compares in lanes wherever {@link PaperMatcher#skip} stops. */
    Vectorized<Matcher> skipping(PaperMatcher scalar, Needle needle, boolean lsbFirst);
}
