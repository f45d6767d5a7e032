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
 * The service that {@code bitsift-simd} provides. Call {@link #unsuitable} first, and the other methods only if it
 * returned null. The parameter {@code edges} is a scalar kernel for the same search, which is the fallback wherever a
 * whole vector cannot be loaded.
 */
public interface VectorKernels {
    /**
     * The most errors that one kernel of {@link #errors} counts. Each further group of this many errors takes another
     * kernel and some kilobytes.
     */
    int MAX_ERRORS_PER_KERNEL = 31;

    /** The number of pattern bits that {@link #popcounts} reads. */
    int POPCOUNT_BITS = 32;

    /** Returns why vector code would be slow or wrong on this JVM, with the remedy, or null if it is fit to run. */
    @Nullable
    String unsuitable();

    int vectorBits();

    /** Returns the fastest prefilter for a window. */
    Strategy<Kernel> prefilter(Window window, Kernel edges);

    /**
     * Returns a kernel that tests the whole window at every start.
     *
     * @param waits whether {@code edges} is the fallback until the kernel's loops are compiled
     */
    Strategy<DenseKernel> wholeWindow(Window window, DenseKernel edges, boolean waits);

    /** Returns a prefilter that counts errors in as few groups of bits as random text needs. */
    Strategy<Kernel> errorPrefilter(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges);

    /** Returns a kernel that counts errors bit by bit, in as much of the pattern as one loop can read. */
    Strategy<Kernel> errors(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges);

    /**
     * Returns a kernel that counts the errors in {@link #POPCOUNT_BITS} bits of the pattern, from byte {@code offset},
     * or null if this JDK has no population count for vectors.
     */
    @Nullable
    Strategy<Kernel> popcounts(
            Needle needle, int offset, int maxErrors, boolean bothPolarities, boolean lsbFirst, Kernel edges);

    Strategy<Kernel> set(List<Needle> needles, boolean lsbFirst, Kernel edges);

    /**
     * Returns a matcher that compares at every start, in lanes of k bits. {@code scalar} reads out the matches, and
     * searches the text's end.
     */
    Strategy<Matcher> naive(PaperMatcher scalar, Needle needle, int k, boolean lsbFirst);

    /** Returns a matcher that runs Hash or Skip, and compares in lanes wherever that is faster than their steps. */
    Strategy<Matcher> skipping(PaperMatcher scalar, Needle needle, boolean lsbFirst);
}
