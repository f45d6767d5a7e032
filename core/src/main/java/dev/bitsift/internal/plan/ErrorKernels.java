package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.FixedRun;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PopcountKernel;
import dev.bitsift.internal.kernel.ProbeLayout;
import dev.bitsift.internal.kernel.Selectivity;
import dev.bitsift.internal.kernel.ShiftAddKernel;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.internal.vector.Vectorized;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the kernel for a search with errors. Counting them at every start always works. Where they are few for the
 * pattern's length, one of its parts must be exact, and an exact search for the parts is several times faster.
 */
record ErrorKernels(int maxErrors, Means means) {
    // Each table takes 16 KiB.
    private static final int MAX_SHIFT_ADD_TABLES = 32;
    private static final int MIN_PART_BITS = 16;
    // Each part takes a pass of its own, and a shorter one stops too often.
    private static final int MAX_VECTOR_PARTS = 16;
    private static final int MIN_VECTOR_PART_BITS = 24;
    private static final String PARTS = "vector lookups of parts";
    // More would fill the largest table of probes.
    private static final int MAX_PARTS = 1 << 16;
    // Each takes some kilobytes.
    private static final int MAX_VECTOR_PASSES = 1 << 12;
    // For one pattern. More are slower than any scalar counter, and take long to plan.
    private static final int MAX_PASSES_THAT_WIN = 64;

    /** {@code words} counts for the pattern, and for its complement if that is the second needle. */
    Contender forPattern(List<Needle> needles, ShiftAddKernel words) {
        return best(needles, List.of(shiftAdd(words)));
    }

    Contender forSet(List<Needle> needles) {
        List<Contender> counters = new ArrayList<>();
        for (Needle needle : needles) {
            int offset = Selectivity.bestOffset(needle);
            counters.add(
                    needles.size() <= MAX_SHIFT_ADD_TABLES
                            ? shiftAdd(
                                    new ShiftAddKernel(new Window(needle, offset, means.lsbFirst()), maxErrors, false))
                            : Contender.scalar(
                                    "population counts",
                                    new PopcountKernel(needle, offset, maxErrors),
                                    PopcountKernel.SPEED));
        }
        return best(needles, counters);
    }

    private static Contender shiftAdd(ShiftAddKernel kernel) {
        return Contender.scalar("Shift-Add", kernel, kernel.speed());
    }

    /** {@code counters} holds a scalar kernel for each pattern, or one for all. */
    private Contender best(List<Needle> needles, List<Contender> counters) {
        Contender scalar = Contender.union(counters);
        List<FixedRun> parts = parts(needles);
        ProbeLayout layout = parts.isEmpty() || means.onlyVectors() ? null : ProbeLayout.of(parts, scalar.speed());
        VectorKernels vectors = means.vectors();
        if (vectors == null || takeTooManyPasses(needles.size())) {
            return scalar.behindIfFaster(layout, scalar.kernel(), means.lsbFirst());
        }
        Contender counting = means.faster(vectorCounters(vectors, needles, counters), scalar);
        Contender lookups = vectorParts(vectors, parts);
        boolean looksUp = lookups != null
                && lookups.speed()
                        >= Math.max(means.onlyVectors() ? 0 : counting.speed(), layout == null ? 0 : layout.speed());
        return lookups != null && looksUp
                ? counting.behind(lookups, scalar.kernel())
                : counting.behindIfFaster(layout, scalar.kernel(), means.lsbFirst());
    }

    private boolean takeTooManyPasses(int needles) {
        int each = maxErrors / (VectorKernels.ERRORS_A_PASS + 1) + 1;
        return needles * each > MAX_VECTOR_PASSES || (each > MAX_PASSES_THAT_WIN && !means.onlyVectors());
    }

    /** Empty if they would be too many, or some too short to search for. */
    private List<FixedRun> parts(List<Needle> needles) {
        List<FixedRun> parts = new ArrayList<>();
        for (Needle needle : needles) {
            if (needle.length() / (maxErrors + 1) < MIN_PART_BITS || needles.size() * (maxErrors + 1L) > MAX_PARTS) {
                return List.of();
            }
            parts.addAll(FixedRun.oneOfWhichIsExact(needle, maxErrors));
        }
        return parts;
    }

    private Contender vectorCounters(VectorKernels vectors, List<Needle> needles, List<Contender> edges) {
        List<Contender> counters = new ArrayList<>();
        for (int i = 0; i < needles.size(); i++) {
            Vectorized<Kernel> kernel = vectors.errors(
                    needles.get(i),
                    maxErrors,
                    means.lsbFirst(),
                    edges.get(i % edges.size()).kernel());
            counters.add(Contender.vector("vector error counters", kernel));
        }
        return Contender.union(counters);
    }

    private @Nullable Contender vectorParts(VectorKernels vectors, List<FixedRun> parts) {
        if (parts.isEmpty() || parts.size() > MAX_VECTOR_PARTS) {
            return null;
        }
        List<Contender> lookups = new ArrayList<>();
        for (FixedRun part : parts) {
            if (part.bits() < MIN_VECTOR_PART_BITS) {
                return null;
            }
            Needle needle = part.needle().only(part.first(), part.first() + part.bits());
            Window window = new Window(needle, part.first() / 8, means.lsbFirst());
            ShiftOrKernel words = new ShiftOrKernel(window);
            // Each checks its own false alarms, which would otherwise cut the others' passes short.
            lookups.add(Contender.scalar(PARTS, words, ShiftOrKernel.SPEED)
                    .behind(Contender.vector(PARTS, vectors.window(window, words, !means.onlyVectors())), words));
        }
        return Contender.union(lookups);
    }
}
