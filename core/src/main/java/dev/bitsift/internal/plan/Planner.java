package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Factors;
import dev.bitsift.internal.kernel.FixedRun;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PairProbes;
import dev.bitsift.internal.kernel.PopcountKernel;
import dev.bitsift.internal.kernel.ProbeKernel;
import dev.bitsift.internal.kernel.Probes;
import dev.bitsift.internal.kernel.Selectivity;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.UnionKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.match.ComparingMatcher;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.match.SetMatcher;
import dev.bitsift.internal.match.ShortMatcher;
import dev.bitsift.internal.match.SmallSetMatcher;
import dev.bitsift.internal.match.TwoWayMatcher;
import dev.bitsift.internal.match.WordMatcher;
import dev.bitsift.internal.plan.Strategy.VectorCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the strategy. The thresholds between kernels come from the peers and features benchmarks. */
final class Planner {
    // A false alarm takes as long as this many probes. Shift-Or reads two bytes in the time of one.
    private static final int PROBES_PER_ALARM = 24;
    private static final int SHIFT_OR_BYTES_PER_PROBE = 2;

    private static final int MAX_BITS_PROBED_AT_EDGES = 128;

    // Up to here one pass a pattern beats a shared filter, and each pattern keeps its own best window.
    private static final int MAX_SEPARATE_PATTERNS = 4;

    // The set kernel's time grows with the number of patterns, and one probe serves them all. It wins up to this many
    // for each of its bytes per probe; twice as many if a pattern is too short for a stride worth having.
    private static final double SET_PATTERNS_PER_BYTE = 1.5;
    private static final int SET_BITS_FOR_A_STRIDE = 56;

    // Each shared Shift-Or table is another pass; more patterns in one make it a weaker filter.
    private static final int MAX_SUPERIMPOSED_TABLES = 4;

    private final Options options;
    private final Members members;
    private final @Nullable VectorKernels vectors;

    private Planner(Options options, @Nullable VectorKernels vectors) {
        this.options = options;
        this.members = options.members();
        this.vectors = vectors;
    }

    /** The strategy for these options; a scalar one if {@code vectors} is null. */
    static Strategy choose(Options options, @Nullable VectorKernels vectors) {
        if (options.wantsPaperAlgorithm()) {
            return PaperVariant.of(options).strategy(options, vectors);
        }
        Planner planner = new Planner(options, vectors);
        if (options.members().maxErrors() > 0) {
            return planner.withErrors();
        }
        return options.members().size() > 1 ? planner.severalPatterns() : planner.onePattern();
    }

    private Strategy onePattern() {
        Needle needle = members.needle(0);
        int offset = Selectivity.bestOffset(needle);
        String verifier = new Window(needle, offset, false).coversPattern()
                ? ""
                : needle.hasWildcards() ? ", then masked comparison" : ", then Two-Way";
        return windowStrategy(
                probes(needle),
                verifier,
                lsbFirst -> alone(needle, offset, lsbFirst).matcher());
    }

    /** What searches for one pattern: the matcher, and the kernel within it. */
    private record Alone(Kernel kernel, Matcher matcher) {}

    private Alone alone(Needle needle, int offset, boolean lsbFirst) {
        Window window = new Window(needle, offset, lsbFirst);
        ShiftOrKernel words = new ShiftOrKernel(window);
        DenseKernel steady = steady(needle, window, words, lsbFirst);
        Kernel kernel = probing(needle, words, steady, lsbFirst);
        if (words.isExact()) {
            return new Alone(kernel, new ShortMatcher(kernel, words, steady));
        }
        return new Alone(
                kernel,
                needle.hasWildcards()
                        ? new ComparingMatcher(kernel, words, needle, 0)
                        : new TwoWayMatcher(new WordMatcher(kernel, words), needle, lsbFirst));
    }

    private Strategy windowStrategy(boolean probes, String suffix, Strategy.Tables tables) {
        if (vectors == null) {
            return Strategy.scalar((probes ? "hashed probes backed by Shift-Or" : "Shift-Or") + suffix, tables);
        }
        if (probes) {
            String description = "hashed probes backed by vector lookup tables" + suffix;
            return new Strategy(Engine.SCALAR, description, VectorCode.WINDOW, tables)
                    .because("at this length scalar skipping is faster than reading every byte");
        }
        return new Strategy(Engine.SIMD, "lookup tables" + suffix, VectorCode.WINDOW, tables);
    }

    private boolean probes(Needle needle) {
        int bytes = FixedRun.longest(needle).bytes();
        if (vectors == null) {
            return bytes >= Factors.MIN_BYTES;
        }
        // On skewed text the vector kernel needs more lookups, and has 60% of its speed.
        int breakEven = vectors.bytesPerProbe() * (needle.isSkewed() ? 60 : 100) / 100;
        return options.engine() == Engine.AUTO && Factors.stride(List.of(needle), bytes) >= breakEven;
    }

    /** The kernel that reads every byte. */
    private DenseKernel steady(Needle needle, Window window, ShiftOrKernel words, boolean lsbFirst) {
        if (vectors == null) {
            return words;
        }
        // A packet too short for a vector gets what the scalar engine would run. Longer patterns have larger tables,
        // and leave few starts in such a packet.
        Kernel edges = needle.length() <= MAX_BITS_PROBED_AT_EDGES
                ? new Planner(options, null).probing(needle, words, words, lsbFirst)
                : words;
        return vectors.window(window, edges, words);
    }

    private Kernel probing(Needle needle, Kernel check, Kernel steady, boolean lsbFirst) {
        if (!probes(needle)) {
            return steady;
        }
        FixedRun run = FixedRun.longest(needle);
        Probes probes = run.bytes() < PairProbes.END_BYTES
                ? new PairProbes(needle, run.first(), lsbFirst)
                : new Factors(List.of(needle), run.first(), run.bytes(), lsbFirst);
        int bytesPerProbe = vectors == null ? SHIFT_OR_BYTES_PER_PROBE : vectors.bytesPerProbe();
        return new ProbeKernel(probes, check, steady, PROBES_PER_ALARM * bytesPerProbe);
    }

    private Strategy withErrors() {
        int maxErrors = members.maxErrors();
        Strategy.Tables tables = lsbFirst -> {
            List<Kernel> kernels = new ArrayList<>();
            for (Needle needle : members.needles()) {
                PopcountKernel words = new PopcountKernel(needle, Selectivity.bestOffset(needle), maxErrors);
                Kernel kernel = vectors == null ? words : vectors.errors(needle, maxErrors, lsbFirst, words);
                if (members.size() == 1) {
                    return words.isExact()
                            ? new WordMatcher(kernel, words)
                            : new ComparingMatcher(kernel, words, needle, maxErrors);
                }
                kernels.add(kernel);
            }
            return new SetMatcher(UnionKernel.of(kernels), members);
        };
        String suffix = members.size() == 1 ? "" : eachPattern();
        return vectors == null
                ? Strategy.scalar("population counts" + suffix, tables)
                : new Strategy(Engine.SIMD, "bit-sliced error counters" + suffix, VectorCode.ERRORS, tables);
    }

    private String eachPattern() {
        return " for each of " + members.size() + " patterns";
    }

    private Strategy severalPatterns() {
        List<Needle> needles = members.needles();
        if (needles.size() <= MAX_SEPARATE_PATTERNS) {
            return windowStrategy(needles.stream().anyMatch(this::probes), eachPattern(), this::smallSet);
        }
        String suffix = " shared by " + needles.size() + " patterns";
        Strategy scalar =
                Strategy.scalar("filters" + suffix, lsbFirst -> new SetMatcher(sharedFilter(lsbFirst), members));
        if (vectors == null) {
            return scalar;
        }
        double most =
                vectors.bytesPerProbe() * SET_PATTERNS_PER_BYTE * (members.shortest() < SET_BITS_FOR_A_STRIDE ? 2 : 1);
        if (options.engine() == Engine.AUTO && needles.size() > most) {
            return scalar.because("for this many patterns on this JVM scalar filters are faster");
        }
        Strategy.Tables tables = lsbFirst -> new SetMatcher(vectors.set(needles, lsbFirst), members);
        return new Strategy(Engine.SIMD, "hashed lookup tables" + suffix, VectorCode.SET, tables);
    }

    private Matcher smallSet(boolean lsbFirst) {
        List<Kernel> kernels = new ArrayList<>();
        List<Matcher> matchers = new ArrayList<>();
        for (Needle needle : members.needles()) {
            Alone alone = alone(needle, Selectivity.bestOffset(needle), lsbFirst);
            kernels.add(alone.kernel());
            matchers.add(alone.matcher());
        }
        return new SmallSetMatcher(UnionKernel.of(kernels), members, matchers);
    }

    /** One probe for the patterns that begin with enough fixed bytes, and shared Shift-Or tables for the rest. */
    private Kernel sharedFilter(boolean lsbFirst) {
        List<Needle> probed = new ArrayList<>();
        List<Needle> rest = new ArrayList<>();
        int sharedBytes = Integer.MAX_VALUE;
        for (Needle needle : members.needles()) {
            int bytes = FixedRun.from(needle, 0).bytes();
            if (bytes >= Factors.MIN_BYTES) {
                probed.add(needle);
                sharedBytes = Math.min(sharedBytes, bytes);
            } else {
                rest.add(needle);
            }
        }
        List<Kernel> kernels = superimposed(rest, lsbFirst);
        if (!probed.isEmpty()) {
            Kernel steady = UnionKernel.of(superimposed(probed, lsbFirst));
            // Alarms count as free, so probing never hands over: a table shared by many patterns filters no better.
            kernels.add(new ProbeKernel(new Factors(probed, 0, sharedBytes, lsbFirst), steady, steady, 0));
        }
        return UnionKernel.of(kernels);
    }

    private static List<Kernel> superimposed(List<Needle> needles, boolean lsbFirst) {
        // Patterns of like length share a table, because the shortest in it decides how much it filters.
        List<Needle> sorted = new ArrayList<>(needles);
        sorted.sort(Comparator.comparingInt(Needle::fixedCount));
        int size = Math.max(8, (sorted.size() + MAX_SUPERIMPOSED_TABLES - 1) / MAX_SUPERIMPOSED_TABLES);
        List<Kernel> kernels = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i += size) {
            kernels.add(ShiftOrKernel.superimposed(sorted.subList(i, Math.min(sorted.size(), i + size)), lsbFirst));
        }
        return kernels;
    }
}
