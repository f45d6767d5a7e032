package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.FixedRun;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PopcountKernel;
import dev.bitsift.internal.kernel.ProbeLayout;
import dev.bitsift.internal.kernel.ShiftAddKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.kernel.WordKernel;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.internal.vector.VectorKernels;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the kernels for a search with errors. Counting them at every start always works. Where they are few for the
 * pattern's length, one of its parts must be exact, and an exact search for the parts is several times faster.
 */
record ErrorKernels(Members members, Planner planner) {
    // Each Shift-Add table takes 16 KiB.
    private static final int MAX_SHIFT_ADD_TABLES = 32;
    private static final int MIN_PART_BITS = 16;
    // Each part takes a kernel of its own, and a shorter part gives too many false positives.
    private static final int MAX_VECTOR_PARTS = 16;
    private static final int MIN_VECTOR_PART_BITS = 24;
    private static final String PARTS = "vector lookups of parts";
    // More parts would fill the largest table of probes.
    private static final int MAX_PARTS = 1 << 16;
    // Each kernel takes some kilobytes.
    private static final int MAX_VECTOR_KERNELS = 1 << 12;
    // This limit is for one pattern. More kernels are slower than any scalar counter, and take long to plan.
    private static final int MAX_KERNELS_THAT_WIN = 64;

    /** Returns the scalar kernel that counts for a pattern, and for its complement if that is the second needle. */
    WordKernel wordKernel(List<Needle> needles, Window window) {
        boolean bothPolarities = needles.size() > 1;
        return members.matcherCount() <= MAX_SHIFT_ADD_TABLES
                ? new ShiftAddKernel(window, maxErrors(), bothPolarities)
                : new PopcountKernel(needles.get(0), window.offset(), maxErrors(), bothPolarities);
    }

    /** Returns the fastest chain of counters that may run. */
    Strategy<Kernel> best(ErrorCounters counters) {
        VectorKernels vectors = vectors();
        return vectors == null ? counters.scalar() : counters.with(vectors);
    }

    /** Puts a search for the needles' parts in front of their counters, if that is faster. */
    Strategy<Kernel> withParts(List<Needle> needles, Strategy<Kernel> counters, Kernel verifier) {
        List<FixedRun> parts = parts(needles);
        boolean mayProbe = !parts.isEmpty() && !planner.onlyVectors();
        ProbeLayout layout =
                mayProbe ? ProbeLayout.of(parts, Costs.SHORT_SHIFT_ADD_SPEED / members.matcherCount()) : null;
        Strategy<Kernel> lookups = vectors() == null ? null : vectorParts(parts);
        if (lookups != null && lookups.speed() >= Math.max(counters.speed(), layout == null ? 0 : layout.speed())) {
            return Chains.prefiltered(lookups, verifier, planner.asFallback(counters, verifier));
        }
        return Chains.probedIfFaster(layout, verifier, counters, planner.lsbFirst());
    }

    private int maxErrors() {
        return members.maxErrors();
    }

    /** Returns the vector kernels, or null if they cannot run or would be too many. */
    private @Nullable VectorKernels vectors() {
        int each = maxErrors() / (VectorKernels.MAX_ERRORS_PER_KERNEL + 1) + 1;
        boolean tooMany =
                members.size() * each > MAX_VECTOR_KERNELS || (each > MAX_KERNELS_THAT_WIN && !planner.onlyVectors());
        return tooMany ? null : planner.vectors();
    }

    /**
     * Returns the parts to search for exactly, or an empty list if they would be too many or a pattern is too short for
     * them.
     */
    private List<FixedRun> parts(List<Needle> needles) {
        List<FixedRun> parts = new ArrayList<>();
        for (Needle needle : needles) {
            if (needle.length() / (maxErrors() + 1) < MIN_PART_BITS
                    || needles.size() * (maxErrors() + 1L) > MAX_PARTS) {
                return List.of();
            }
            parts.addAll(FixedRun.oneOfWhichIsExact(needle, maxErrors()));
        }
        return parts;
    }

    private @Nullable Strategy<Kernel> vectorParts(List<FixedRun> parts) {
        if (parts.isEmpty() || parts.size() > MAX_VECTOR_PARTS) {
            return null;
        }
        List<Strategy<Kernel>> lookups = new ArrayList<>();
        for (FixedRun part : parts) {
            if (part.bits() < MIN_VECTOR_PART_BITS) {
                return null;
            }
            Needle needle = part.needle().only(part.first(), part.first() + part.bits());
            Window window = new Window(needle, part.first() / 8, planner.lsbFirst());
            lookups.add(ExactKernels.of(needle, window, planner).best().describedAs(PARTS));
        }
        return Chains.union(lookups);
    }
}
