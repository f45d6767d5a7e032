package dev.bitsift.internal.plan;

import dev.bitsift.Engine;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PrefixKernel;
import dev.bitsift.internal.kernel.Selectivity;
import dev.bitsift.internal.kernel.ShiftAddKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.kernel.WordKernel;
import dev.bitsift.internal.match.ComparingMatcher;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.match.SetMatcher;
import dev.bitsift.internal.match.ShortMatcher;
import dev.bitsift.internal.match.SmallSetMatcher;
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
    // With fewer, random text stops a kernel more than once a kilobyte.
    private static final int MIN_BITS_IN_A_WINDOW = 13;

    private final Members members;
    private final Means means;

    private Planner(Members members, Means means) {
        this.members = members;
        this.means = means;
    }

    /** The strategy for these options; a scalar one if {@code vectors} is null. */
    static Strategy choose(Options options, @Nullable VectorKernels vectors, boolean lsbFirst) {
        if (options.wantsPaperAlgorithm()) {
            return PaperVariant.of(options).strategy(options, vectors, lsbFirst);
        }
        Members members = options.members();
        Planner planner = new Planner(members, new Means(vectors, options.engine() == Engine.SIMD, lsbFirst));
        Strategy strategy = options.isOnePattern()
                ? planner.onePattern()
                : members.size() <= SmallSetMatcher.MAX_MEMBERS ? planner.smallSet() : planner.largeSet();
        return vectors != null && strategy.engine() == Engine.SCALAR
                ? strategy.because(
                        options.engine() == Engine.SIMD
                                ? "vector code cannot count so many errors"
                                : "scalar code is the faster choice for this search on this machine")
                : strategy;
    }

    /** What searches for one pattern. {@code check} names what decides the starts that its window lets pass, if anything must. */
    private record Alone(Contender kernel, Matcher matcher, String check) {}

    private Strategy onePattern() {
        Alone alone = alone(members.needles());
        return alone.kernel()
                .driving(alone.matcher(), alone.check().concat(members.size() > 1 ? ", for both polarities" : ""));
    }

    /** {@code needles} is a pattern, and with errors perhaps its complement. */
    private Alone alone(List<Needle> needles) {
        Needle needle = needles.get(0);
        Window window = new Window(needle, Selectivity.bestOffset(needle), means.lsbFirst());
        return members.maxErrors() == 0 ? exact(needle, window) : withErrors(needles, window);
    }

    private Alone exact(Needle needle, Window window) {
        ExactKernels kernels = ExactKernels.of(needle, window, means);
        Kernel kernel = kernels.best().kernel();
        if (window.coversPattern()) {
            return new Alone(kernels.best(), new ShortMatcher(kernel, kernels.words(), kernels.dense()), "");
        }
        if (needle.hasWildcards()) {
            return comparing(List.of(needle), acrossGaps(needle, window, kernels), kernels.words());
        }
        Matcher twoWay = new TwoWayMatcher(new WordMatcher(kernel, kernels.words()), needle, means.lsbFirst());
        return new Alone(kernels.best(), twoWay, ", then Two-Way");
    }

    /** Gaps can leave every window so few bits that it stops all the time. Error counters read bytes anywhere. */
    private Contender acrossGaps(Needle needle, Window window, ExactKernels kernels) {
        VectorKernels vectors = means.vectors();
        int seen = Window.fixedBits(needle, window.offset());
        return vectors == null || seen >= MIN_BITS_IN_A_WINDOW
                ? kernels.best()
                : Contender.vector(
                        "vector error counters", vectors.errors(needle, 0, means.lsbFirst(), kernels.words()));
    }

    private Alone withErrors(List<Needle> needles, Window window) {
        ShiftAddKernel words = new ShiftAddKernel(window, members.maxErrors(), needles.size() > 1);
        Contender best = new ErrorKernels(members.maxErrors(), means).forPattern(needles, words);
        return window.coversPattern()
                ? new Alone(best, new WordMatcher(best.kernel(), words), "")
                : comparing(needles, best, words);
    }

    private Alone comparing(List<Needle> needles, Contender best, WordKernel words) {
        Matcher matcher = new ComparingMatcher(best.kernel(), words, needles, members.maxErrors());
        return new Alone(best, matcher, ", then masked comparison");
    }

    private Strategy smallSet() {
        List<Contender> kernels = new ArrayList<>();
        List<Matcher> matchers = new ArrayList<>();
        for (Needle needle : members.needles()) {
            Alone alone = alone(List.of(needle));
            kernels.add(alone.kernel());
            matchers.add(alone.matcher());
        }
        Contender union = Contender.union(kernels);
        return union.driving(new SmallSetMatcher(union.kernel(), prefixes(), members, matchers), forEachMember());
    }

    private Strategy largeSet() {
        if (members.maxErrors() > 0) {
            Contender best = new ErrorKernels(members.maxErrors(), means).forSet(members.needles());
            return best.driving(new SetMatcher(best.kernel(), prefixes()), forEachMember());
        }
        Contender best = SetKernels.best(members.needles(), means);
        return best.driving(new SetMatcher(best.kernel(), prefixes()), " shared by " + members.size() + " patterns");
    }

    private PrefixKernel prefixes() {
        return new PrefixKernel(members.needles(), members.maxErrors());
    }

    private String forEachMember() {
        return " for each of " + members.size() + " patterns";
    }
}
