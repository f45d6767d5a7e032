package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Selectivity;
import dev.bitsift.internal.kernel.UnionKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.kernel.WordKernel;
import dev.bitsift.internal.match.ComparingMatcher;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.match.MemberMatchers;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.match.SetMatcher;
import dev.bitsift.internal.match.ShortMatcher;
import dev.bitsift.internal.match.TwoWayMatcher;
import dev.bitsift.internal.match.WordMatcher;
import dev.bitsift.internal.vector.VectorKernels;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the strategy for one bit order, and builds its tables. {@link ExactKernels}, {@link ErrorKernels} and
 * {@link SetKernels} pick the kernel, by comparing speeds; this class puts the matcher on it.
 */
final class Planner {
    private static final String COMPARISON = ", then masked comparison";
    private static final int MAX_MEMBER_BITS_COMPARED = 512;

    private final Members members;
    private final Means means;
    private final ErrorKernels errorKernels;
    /**
     * This is true if the members share a prefilter. They then get no probes of their own, which would take much
     * memory.
     */
    private final boolean isLargeSet;

    private Planner(Members members, Means means) {
        this.members = members;
        this.means = means;
        errorKernels = new ErrorKernels(members, means);
        isLargeSet = members.matcherCount() > MemberMatchers.MAX_IN_SMALL_SET;
    }

    /** Returns the strategy for these options, which is a scalar one if {@code vectors} is null. */
    static Strategy choose(Options options, @Nullable VectorKernels vectors, boolean lsbFirst) {
        if (options.wantsPaperAlgorithm()) {
            return PaperVariant.of(options).strategy(options, vectors, lsbFirst);
        }
        Members members = options.members();
        Planner planner = new Planner(members, new Means(vectors, options.engine() == Engine.SIMD, lsbFirst));
        Strategy strategy = members.matcherCount() == 1 ? planner.onePattern() : planner.set();
        return vectors != null && strategy.engine() == Engine.SCALAR
                ? strategy.because(
                        options.engine() == Engine.SIMD
                                ? "vector code cannot count so many errors"
                                : "scalar code is the faster choice for this search on this machine")
                : strategy;
    }

    /**
     * The kernels and matcher that search for one pattern.
     *
     * @param scalar the scalar kernel for its window
     * @param suffix the part of the description that names what verifies the starts that pass the window, if anything
     *     must
     */
    private record PatternPlan(Contender kernel, Kernel scalar, Matcher matcher, String suffix) {}

    private Strategy onePattern() {
        PatternPlan pattern = pattern(members.needles());
        String polarities = members.size() > 1 ? ", for both polarities" : "";
        return pattern.kernel().driving(pattern.matcher(), pattern.suffix().concat(polarities));
    }

    /** Plans the search for {@code needles}, which holds a pattern and, with errors, perhaps its complement. */
    private PatternPlan pattern(List<Needle> needles) {
        Needle needle = needles.get(0);
        Window window = new Window(needle, Selectivity.bestOffset(needle), means.lsbFirst());
        return members.maxErrors() == 0 ? exact(needle, window) : withErrors(needles, window);
    }

    private PatternPlan exact(Needle needle, Window window) {
        ExactKernels kernels = ExactKernels.of(needle, window, means);
        kernels = isLargeSet ? kernels.asFallback(means) : kernels.withProbes(needle, means);
        Contender best = kernels.best();
        WordKernel wordKernel = kernels.wordKernel();
        if (window.coversPattern()) {
            return new PatternPlan(best, wordKernel, new ShortMatcher(best.kernel(), wordKernel, kernels.dense()), "");
        }
        // Two-Way would take a second table for each member, and a short one is compared as quickly.
        if (needle.hasWildcards() || (isLargeSet && needle.length() <= MAX_MEMBER_BITS_COMPARED)) {
            return new PatternPlan(
                    best, wordKernel, new ComparingMatcher(best.kernel(), wordKernel, List.of(needle), 0), COMPARISON);
        }
        return new PatternPlan(
                best,
                wordKernel,
                new TwoWayMatcher(best.kernel(), wordKernel, needle, means.lsbFirst()),
                ", then Two-Way");
    }

    private PatternPlan withErrors(List<Needle> needles, Window window) {
        WordKernel wordKernel = errorKernels.wordKernel(needles, window);
        ErrorCounters counters = new ErrorCounters(needles, window.offset(), wordKernel, members.maxErrors(), means);
        Kernel scalar = counters.scalar().kernel();
        Contender best = errorKernels.best(counters);
        best = isLargeSet ? best : errorKernels.withParts(needles, best, scalar);
        if (window.coversPattern()) {
            return new PatternPlan(best, scalar, new WordMatcher(best.kernel(), wordKernel), "");
        }
        return new PatternPlan(
                best,
                scalar,
                new ComparingMatcher(best.kernel(), wordKernel, needles, members.maxErrors()),
                COMPARISON);
    }

    private Strategy set() {
        List<Contender> kernels = new ArrayList<>();
        List<Kernel> prefilters = new ArrayList<>();
        List<Matcher> matchers = new ArrayList<>();
        for (int i = 0; i < members.matcherCount(); i++) {
            PatternPlan pattern = pattern(members.needles(i));
            kernels.add(pattern.kernel());
            // The matcher verifies whatever these let pass, so the quickest of each member's scalar kernels will do.
            prefilters.add(pattern.scalar().unverified());
            matchers.add(pattern.matcher());
        }
        Contender oneByOne = Contender.union(kernels);
        Contender best = oneByOne;
        String suffix = " for each of " + members.size() + " patterns";
        if (isLargeSet && members.maxErrors() > 0) {
            best = errorKernels.withParts(members.needles(), oneByOne, UnionKernel.of(prefilters));
        } else if (isLargeSet) {
            best = SetKernels.best(members.needles(), oneByOne, means).needing(oneByOne.loops());
            suffix = " shared by " + members.size() + " patterns";
        }
        MemberMatchers own = new MemberMatchers(members, matchers);
        return best.driving(new SetMatcher(best.kernel(), members, own, oneByOne.speed()), suffix);
    }
}
