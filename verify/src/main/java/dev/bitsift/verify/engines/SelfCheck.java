package dev.bitsift.verify.engines;

import dev.bitsift.BitFinder;
import dev.bitsift.Engine;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Shape;
import dev.bitsift.verify.cases.Shrinker;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * Runs the differential check on generated cases, for as long as the caller likes. A seed gives a fixed series of
 * cases.
 */
public final class SelfCheck {
    private final List<Variant> variants;
    private final Random random;
    private final Map<Engine, Long> finders = new EnumMap<>(Engine.class);
    private long cases;
    private long bits;
    private long matches;

    public SelfCheck(List<Variant> variants, long seed) {
        this.variants = variants;
        this.random = new Random(seed);
    }

    /** Returns why the SIMD engine cannot run here, or nothing if it can. */
    public static Optional<String> simdProblem() {
        try {
            Variant.of(Engine.SIMD).finder(List.of("1"), Rules.DEFAULT);
            return Optional.empty();
        } catch (UnsupportedOperationException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    public static List<Variant> variantsThatRunHere() {
        boolean simd = simdProblem().isEmpty();
        return Variant.all().stream()
                .filter(variant -> simd || variant.engine() != Engine.SIMD)
                .toList();
    }

    /**
     * Tries one more case on every variant that offers it. Returns a report, with the case shrunk, if a variant is
     * wrong.
     */
    public Optional<String> next() {
        Case tried = Shape.random(random, cases++ % 2 == 1).generate(random.nextLong());
        Differential differential = new Differential(tried);
        bits += tried.text().length();
        matches += differential.matches();
        for (Variant variant : variants) {
            if (variant.offers(tried)) {
                Optional<String> wrong =
                        differential.disagreement(() -> counted(variant.finder(tried.patterns(), tried.rules())));
                if (wrong.isPresent()) {
                    return Optional.of(report(tried, variant, wrong.get()));
                }
            }
        }
        return Optional.empty();
    }

    private BitFinder counted(BitFinder finder) {
        finders.merge(finder.engine(), 1L, Long::sum);
        return finder;
    }

    static String report(Case tried, Variant variant, String firstSeen) {
        Case smallest = Shrinker.shrink(
                tried, smaller -> Differential.disagreement(smaller, variant).isPresent());
        return String.format(
                "%s disagrees with the oracle%n%s%n  %s",
                variant, smallest, Differential.disagreement(smallest, variant).orElse(firstSeen));
    }

    public long cases() {
        return cases;
    }

    public long bits() {
        return bits;
    }

    public long matches() {
        return matches;
    }

    /** Returns how many finders ran on this engine. */
    public long finders(Engine engine) {
        return finders.getOrDefault(engine, 0L);
    }
}
