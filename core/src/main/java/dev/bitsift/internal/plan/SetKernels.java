package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.FixedRun;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PrefixKernel;
import dev.bitsift.internal.kernel.ProbeKernel;
import dev.bitsift.internal.kernel.ProbeLayout;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.vector.VectorKernels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Picks one kernel for many exact patterns. */
final class SetKernels {
    // The vector kernel's time grows with the number of patterns.
    // Beyond this it wins nowhere, so it is not even trained.
    private static final int MAX_VECTOR_PATTERNS = 256;
    private static final int MIN_PROBED_BITS = 24;
    // Each shared Shift-Or table is another pass; more patterns in one make it a weaker filter.
    private static final int MAX_SUPERIMPOSED_TABLES = 4;
    private static final int MIN_PATTERNS_A_TABLE = 8;

    private SetKernels() {}

    static Contender best(List<Needle> needles, Means means) {
        VectorKernels vectors = means.vectors();
        if (vectors == null || (needles.size() > MAX_VECTOR_PATTERNS && !means.onlyVectors())) {
            return scalar(needles, means.lsbFirst());
        }
        Contender vector = Contender.vector("hashed vector lookups", vectors.set(needles, means.lsbFirst()));
        return means.onlyVectors() ? vector : means.faster(vector, scalar(needles, means.lsbFirst()));
    }

    /** One probe for the patterns that begin with enough fixed bits, and shared Shift-Or tables for the rest. */
    private static Contender scalar(List<Needle> needles, boolean lsbFirst) {
        List<FixedRun> runs = new ArrayList<>();
        List<Needle> probed = new ArrayList<>();
        List<Needle> rest = new ArrayList<>();
        for (Needle needle : needles) {
            FixedRun run = FixedRun.leading(needle);
            if (run.bits() >= MIN_PROBED_BITS) {
                runs.add(run);
                probed.add(needle);
            } else {
                rest.add(needle);
            }
        }
        ProbeLayout layout = runs.isEmpty() ? null : ProbeLayout.of(runs, PrefixKernel.SPEED);
        if (layout == null) {
            return Contender.union(superimposed(needles, lsbFirst));
        }
        // Alarms count as free, so probing never hands over: nothing else serves so many patterns better.
        Kernel check = new PrefixKernel(probed, 0);
        List<Contender> passes = superimposed(rest, lsbFirst);
        passes.add(
                0,
                Contender.scalar("probes", new ProbeKernel(layout.build(lsbFirst), check, check, 0), layout.speed()));
        return Contender.union(passes);
    }

    private static List<Contender> superimposed(List<Needle> needles, boolean lsbFirst) {
        // Patterns of like length share a table, because the shortest in it decides how much it filters.
        List<Needle> sorted = new ArrayList<>(needles);
        sorted.sort(Comparator.comparingInt(Needle::fixedCount));
        int size =
                Math.max(MIN_PATTERNS_A_TABLE, (sorted.size() + MAX_SUPERIMPOSED_TABLES - 1) / MAX_SUPERIMPOSED_TABLES);
        List<Contender> tables = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i += size) {
            Kernel table = ShiftOrKernel.superimposed(sorted.subList(i, Math.min(sorted.size(), i + size)), lsbFirst);
            // A crowded table lets most bytes pass, and the prefixes have to be tested.
            tables.add(Contender.scalar(
                    "Shift-Or", table, size > MIN_PATTERNS_A_TABLE ? PrefixKernel.SPEED : ShiftOrKernel.SPEED));
        }
        return tables;
    }
}
