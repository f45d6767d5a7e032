package dev.bitsift.internal.vector;

import dev.bitsift.internal.bits.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Tracks whether one vector loop is ready. Until C2 has compiled the loop for a kind of storage, it is slow on that
 * storage and allocates.
 */
public interface VectorLoop {
    boolean isCompiled(Bits.Storage storage);

    /**
     * Returns the same as {@link #isCompiled}. The first time that the answer is false, it also asks the background
     * thread to warm the loop up.
     */
    boolean isCompiledElseRequest(Bits.Storage storage);

    /** Runs the loop on samples until it is compiled or that fails, and returns whether it is compiled. It never throws. */
    boolean warmUp(Bits.Storage storage);

    /** Returns why the latest warm-up failed, or null if it did not. */
    @Nullable
    String failure(Bits.Storage storage);

    /**
     * Warms the loop up unless an earlier warm-up failed. The background thread uses this, because a retry that nobody
     * asked for would only waste time.
     */
    default boolean warmUpUnlessFailed(Bits.Storage storage) {
        return failure(storage) == null && warmUp(storage);
    }
}
