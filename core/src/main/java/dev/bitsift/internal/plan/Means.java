package dev.bitsift.internal.plan;

import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.vector.VectorKernels;
import org.jspecify.annotations.Nullable;

/**
 * What a choice of kernels may use, and the bit order that it is for.
 *
 * @param vectors null if only scalar code may run
 * @param onlyVectors whether vector code must run even where scalar code is faster
 */
record Means(@Nullable VectorKernels vectors, boolean onlyVectors, boolean lsbFirst) {
    Contender faster(Contender vector, Contender scalar) {
        return onlyVectors || vector.speed() > scalar.speed() ? vector : scalar;
    }

    /**
     * Returns the kernel to use as a fallback. Most texts never need one, so {@code AUTO} does not wait for its vector
     * loops to be compiled, and runs {@code standIn} until they are.
     */
    Contender asFallback(Contender fallback, Kernel standIn) {
        return onlyVectors ? fallback : fallback.onDemand(standIn);
    }
}
