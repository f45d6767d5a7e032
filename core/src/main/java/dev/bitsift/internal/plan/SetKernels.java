package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PairShiftOr;
import dev.bitsift.internal.kernel.UnionKernel;
import dev.bitsift.internal.vector.Strategy;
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
    static Strategy<Kernel> best(List<Needle> needles, Strategy<Kernel> oneByOne, Planner planner) {
        List<Strategy<Kernel>> partitions = new ArrayList<>();
        List<Kernel> verifiers = new ArrayList<>();
        for (SetPartition partition : SetPartition.covering(needles, planner.lsbFirst())) {
            PairShiftOr shiftOr = partition.buildShiftOr();
            verifiers.add(shiftOr);
            partitions.add(partition.withProbes(shiftOr));
        }
        Strategy<Kernel> scalar = Chains.union(partitions);
        VectorKernels vectors = planner.vectors();
        if (vectors == null || (needles.size() > MAX_VECTOR_PATTERNS && !planner.onlyVectors())) {
            return scalar;
        }
        Strategy<Kernel> vector = vectors.set(needles, planner.lsbFirst(), scalar.code());
        boolean fallsBackOnScalar =
                !planner.onlyVectors() && vector.speed() > scalar.speed() && scalar.speed() > oneByOne.speed();
        return fallsBackOnScalar
                ? Chains.prefiltered(vector, UnionKernel.of(verifiers), scalar)
                : planner.faster(vector, scalar);
    }
}
