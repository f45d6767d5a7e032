package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PairShiftOr;
import dev.bitsift.internal.kernel.UnionKernel;
import dev.bitsift.internal.vector.VectorKernels;
import java.util.ArrayList;
import java.util.List;

/** Picks one kernel for many exact patterns. */
final class SetKernels {
    // The vector kernel's time grows with the number of patterns.
    // Beyond this it wins nowhere, so it is not even warmed up.
    private static final int MAX_VECTOR_PATTERNS = 256;

    private SetKernels() {}

    /**
     * Returns the fastest shared kernel. {@code oneByOne} is the members' own kernels, which are the search's last
     * fallback.
     */
    static Contender best(List<Needle> needles, Contender oneByOne, Means means) {
        List<Contender> partitions = new ArrayList<>();
        List<Kernel> verifiers = new ArrayList<>();
        for (SetPartition partition : SetPartition.covering(needles, means.lsbFirst())) {
            PairShiftOr shiftOr = partition.buildShiftOr();
            verifiers.add(shiftOr);
            partitions.add(partition.withProbes(shiftOr));
        }
        Contender scalar = Contender.union(partitions);
        VectorKernels vectors = means.vectors();
        if (vectors == null || (needles.size() > MAX_VECTOR_PATTERNS && !means.onlyVectors())) {
            return scalar;
        }
        Contender vector =
                Contender.vector("hashed vector lookups", vectors.set(needles, means.lsbFirst(), scalar.kernel()));
        boolean fallsBackOnScalar =
                !means.onlyVectors() && vector.speed() > scalar.speed() && scalar.speed() > oneByOne.speed();
        return fallsBackOnScalar ? scalar.behind(vector, UnionKernel.of(verifiers)) : means.faster(vector, scalar);
    }
}
