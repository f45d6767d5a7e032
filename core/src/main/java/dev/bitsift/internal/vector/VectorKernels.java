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

    /** How many bits of a pattern {@link #popcounts} reads. */
    int POPCOUNT_BITS = 32;

    /** Why vector code would be slow or wrong on this JVM, with the remedy; null if it is fit to run. */
    @Nullable
    String unsuitable();

    int vectorBits();

    /** Returns the fastest prefilter for a window. */
    Vectorized<Kernel> prefilter(Window window, Kernel edges);

    /**
     * Returns a kernel that tests the whole window at every start.
     *
     * @param waits whether {@code edges} stands in for its loops until they are compiled
     */
    Vectorized<DenseKernel> window(Window window, DenseKernel edges, boolean waits);

    /** Returns a prefilter that counts errors in as few groups of bits as random text needs. */
    Vectorized<Kernel> errorPrefilter(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges);

    /** Returns a kernel that counts errors bit by bit, in as much of the pattern as one pass can read. */
    Vectorized<Kernel> errors(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges);

    /**
     * Returns a kernel that counts the errors in {@link #POPCOUNT_BITS} bits of the pattern, from byte {@code offset}, or
     * null if this JDK has no population count for vectors.
     */
    @Nullable
    Vectorized<Kernel> popcounts(
            Needle needle, int offset, int maxErrors, boolean bothPolarities, boolean lsbFirst, Kernel edges);

    Vectorized<Kernel> set(List<Needle> needles, boolean lsbFirst, Kernel edges);

    /** Compares at every start, in lanes of k bits. {@code scalar} reads out the matches, and searches the text's end. */
    Vectorized<Matcher> naive(PaperMatcher scalar, Needle needle, int k, boolean lsbFirst);

    /** Compares in lanes wherever {@link PaperMatcher#skip} stops. */
    Vectorized<Matcher> skipping(PaperMatcher scalar, Needle needle, boolean lsbFirst);
}
