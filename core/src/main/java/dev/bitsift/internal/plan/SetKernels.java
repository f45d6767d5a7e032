package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.vector.VectorKernels;
import java.util.ArrayList;
import java.util.List;

/** Picks one kernel for many exact patterns. */
final class SetKernels {
    // The vector kernel's time grows with the number of patterns.
    // Beyond this it wins nowhere, so it is not even trained.
    private static final int MAX_VECTOR_PATTERNS = 256;

    private SetKernels() {}

    static Contender best(List<Needle> needles, Means means) {
        VectorKernels vectors = means.vectors();
        if (vectors == null || (needles.size() > MAX_VECTOR_PATTERNS && !means.onlyVectors())) {
            return scalar(needles, means.lsbFirst());
        }
        Contender scalar = scalar(needles, means.lsbFirst());
        return means.faster(
                Contender.vector("hashed vector lookups", vectors.set(needles, means.lsbFirst(), scalar.kernel())),
                scalar);
    }

    private static Contender scalar(List<Needle> needles, boolean lsbFirst) {
        List<Contender> passes = new ArrayList<>();
        for (SetPass pass : SetPass.covering(needles, lsbFirst)) {
            passes.add(pass.build());
        }
        return Contender.union(passes);
    }
}
