package dev.bitsift.internal.vector;

import dev.bitsift.internal.bits.Bits;
import org.jspecify.annotations.Nullable;

/** Whether one vector loop is ready. Until C2 has compiled it for a kind of storage, it is slow there and allocates. */
public interface VectorLoop {
    boolean isCompiled(Bits.Storage storage);

    /** As {@link #isCompiled}, but the first no has the loop trained in the background. */
    boolean isCompiledElseRequest(Bits.Storage storage);

    /** Waits until it is compiled or has failed, and returns which. Never throws. */
    boolean train(Bits.Storage storage);

    /** Why the latest training failed, or null. */
    @Nullable
    String failure(Bits.Storage storage);

    /** For the background, where trying again unasked would only burn time. */
    default boolean trainUnlessFailed(Bits.Storage storage) {
        return failure(storage) == null && train(storage);
    }
}
