package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Costs;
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
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.internal.vector.VectorKernels;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Picks the strategy for one bit order, and builds its tables. {@link ExactKernels}, {@link ErrorKernels} and
 * {@link SetKernels} pick the kernel, by comparing speeds that follow from {@link Costs}; this class puts the matcher on it.
 */
final class Planner {
    private static final String COMPARISON = ", then masked comparison";
    private static final int MAX_MEMBER_BITS_COMPARED = 512;

    private final Members members;
    private final @Nullable VectorKernels vectors;
    private final boolean onlyVectors;
    private final boolean lsbFirst;
    private final ErrorKernels errorKernels;
    /**
     * This is true if the members share a prefilter. They then get no probes of their own, which would take much
     * memory.
     */
    private final boolean isLargeSet;

    private Planner(Options options, @Nullable VectorKernels vectors, boolean lsbFirst) {
        this.vectors = vectors;
        this.lsbFirst = lsbFirst;
        members = options.members();
        onlyVectors = options.engine() == Engine.SIMD;
        errorKernels = new ErrorKernels(members, this);
        isLargeSet = members.matcherCount() > MemberMatchers.MAX_IN_SMALL_SET;
    }

    /** Returns the strategy for these options, which is a scalar one if {@code vectors} is null. */
    static Strategy<Matcher> choose(Options options, @Nullable VectorKernels vectors, boolean lsbFirst) {
        if (options.wantsPaperAlgorithm()) {
            return PaperVariant.of(options).strategy(options, vectors, lsbFirst);
        }
        Planner planner = new Planner(options, vectors, lsbFirst);
        Strategy<Matcher> strategy = options.members().matcherCount() == 1 ? planner.onePattern() : planner.set();
        return vectors != null && strategy.engine() == Engine.SCALAR
                ? strategy.because(
                        options.engine() == Engine.SIMD
                                ? "vector code cannot count so many errors"
                                : "scalar code is the faster choice for this search on this machine")
                : strategy;
    }

    /** Returns the vector kernels, or null if only scalar code may run. */
    @Nullable
    VectorKernels vectors() {
        return vectors;
    }

    /** Returns whether vector code must run even where scalar code is faster. */
    boolean onlyVectors() {
        return onlyVectors;
    }

    boolean lsbFirst() {
        return lsbFirst;
    }

    Strategy<Kernel> faster(Strategy<Kernel> vector, Strategy<Kernel> scalar) {
        return onlyVectors || vector.speed() > scalar.speed() ? vector : scalar;
    }

    /**
     * Returns the kernel to use as a fallback. Most texts never need one, so {@code AUTO} does not wait for its vector
     * loops to be compiled, and runs {@code standIn} until they are.
     */
    Strategy<Kernel> asFallback(Strategy<Kernel> fallback, Kernel standIn) {
        return onlyVectors ? fallback : Chains.onDemand(fallback, standIn);
    }

    /**
     * The kernels and matcher that search for one pattern.
     *
     * @param scalar the scalar kernel for its window
     * @param suffix the part of the description that names what verifies the starts that pass the window, if anything
     *     must
     */
    private record PatternPlan(Strategy<Kernel> kernel, Kernel scalar, Matcher matcher, String suffix) {}

    private Strategy<Matcher> onePattern() {
        PatternPlan pattern = pattern(members.needles());
        boolean bothPolarities = members.size() > 1;
        String suffix = pattern.suffix().concat(bothPolarities ? ", for both polarities" : "");
        return withMatcher(pattern.kernel(), pattern.matcher(), suffix).keyedBy(bothPolarities);
    }

    private static Strategy<Matcher> withMatcher(Strategy<Kernel> kernel, Matcher matcher, String suffix) {
        return kernel.calledBy(matcher).describedAs(kernel.description().concat(suffix));
    }

    /** Plans the search for {@code needles}, which holds a pattern and, with errors, perhaps its complement. */
    private PatternPlan pattern(List<Needle> needles) {
        Needle needle = needles.get(0);
        Window window = new Window(needle, Selectivity.bestOffset(needle), lsbFirst);
        return members.maxErrors() == 0 ? exact(needle, window) : withErrors(needles, window);
    }

    private PatternPlan exact(Needle needle, Window window) {
        ExactKernels kernels = ExactKernels.of(needle, window, this);
        kernels = isLargeSet ? kernels.asFallback(this) : kernels.withProbes(needle, this);
        Strategy<Kernel> best = kernels.best();
        WordKernel wordKernel = kernels.wordKernel();
        if (window.coversPattern()) {
            return new PatternPlan(best, wordKernel, new ShortMatcher(best.code(), wordKernel, kernels.dense()), "");
        }
        // Two-Way would take a second table for each member, and a short one is compared as quickly.
        if (needle.hasWildcards() || (isLargeSet && needle.length() <= MAX_MEMBER_BITS_COMPARED)) {
            return new PatternPlan(
                    best, wordKernel, new ComparingMatcher(best.code(), wordKernel, List.of(needle), 0), COMPARISON);
        }
        return new PatternPlan(
                best, wordKernel, new TwoWayMatcher(best.code(), wordKernel, needle, lsbFirst), ", then Two-Way");
    }

    private PatternPlan withErrors(List<Needle> needles, Window window) {
        WordKernel wordKernel = errorKernels.wordKernel(needles, window);
        ErrorCounters counters = new ErrorCounters(needles, window.offset(), wordKernel, members.maxErrors(), this);
        Kernel scalar = counters.scalar().code();
        Strategy<Kernel> best = errorKernels.best(counters);
        best = isLargeSet ? best : errorKernels.withParts(needles, best, scalar);
        if (window.coversPattern()) {
            return new PatternPlan(best, scalar, new WordMatcher(best.code(), wordKernel), "");
        }
        return new PatternPlan(
                best, scalar, new ComparingMatcher(best.code(), wordKernel, needles, members.maxErrors()), COMPARISON);
    }

    private Strategy<Matcher> set() {
        List<Strategy<Kernel>> kernels = new ArrayList<>();
        List<Kernel> prefilters = new ArrayList<>();
        List<Matcher> matchers = new ArrayList<>();
        Set<Class<?>> matcherClasses = new HashSet<>();
        for (int i = 0; i < members.matcherCount(); i++) {
            PatternPlan pattern = pattern(members.needles(i));
            kernels.add(pattern.kernel());
            // The matcher verifies whatever these let pass, so the quickest of each member's scalar kernels will do.
            prefilters.add(pattern.scalar().unverified());
            matchers.add(pattern.matcher());
            matcherClasses.add(pattern.matcher().getClass());
        }
        Strategy<Kernel> oneByOne = Chains.union(kernels);
        Strategy<Kernel> best = oneByOne;
        String suffix = " for each of " + members.size() + " patterns";
        if (isLargeSet && members.maxErrors() > 0) {
            best = errorKernels.withParts(members.needles(), oneByOne, UnionKernel.of(prefilters));
        } else if (isLargeSet) {
            Strategy<Kernel> shared = SetKernels.best(members.needles(), oneByOne, this);
            best = shared.withLoops(shared.loops().and(oneByOne.loops()));
            suffix = " shared by " + members.size() + " patterns";
        }
        MemberMatchers own = new MemberMatchers(members, matchers);
        Matcher matcher = new SetMatcher(best.code(), members, own, oneByOne.speed());
        return withMatcher(best, matcher, suffix).keyedBy(List.of(oneByOne.codeKey(), matcherClasses));
    }
}
