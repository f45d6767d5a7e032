package dev.bitsift.verify.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitOrder;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Shape;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.cases.Texture;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@net.jqwik.api.Tag("slow")
class DifferentialPropertiesTest {
    @Property(seed = "1")
    void everyVariantAgreesWithTheOracle(@ForAll("onePattern") Case tried) {
        check(tried, Variant.all());
    }

    @Property(seed = "2")
    void soDoErrorsAndSeveralPatterns(@ForAll("extended") Case tried) {
        check(tried, Variant.defaults());
    }

    @Property(seed = "3")
    void soDoLineCodesAndQpsk(@ForAll("coded") Case tried) {
        check(tried, Variant.defaults());
    }

    private static void check(Case tried, List<Variant> variants) {
        Differential differential = new Differential(tried);
        for (Variant variant : variants) {
            assertThat(differential.disagreement(() -> variant.finder(tried.patterns(), tried.rules())))
                    .as(variant.toString())
                    .isEmpty();
        }
    }

    @Provide
    Arbitrary<Case> onePattern() {
        return cases(1, 0, Arbitraries.just(false), false);
    }

    @Provide
    Arbitrary<Case> extended() {
        return cases(12, 9, Arbitraries.of(false, true), false);
    }

    @Provide
    Arbitrary<Case> coded() {
        return cases(4, 9, Arbitraries.of(false, true), true);
    }

    private static Arbitrary<Case> cases(int patterns, int maxErrors, Arbitrary<Boolean> inverted, boolean coded) {
        Arbitrary<Rules> rules = Combinators.combine(
                        Arbitraries.oneOf(
                                Arbitraries.just(0), Arbitraries.integers().between(0, maxErrors)),
                        Arbitraries.of(1, 1, 1, 2, 3, 8, 65),
                        Arbitraries.of(true, false),
                        inverted)
                .as(Rules::new);
        Arbitrary<Integer> textBits =
                Arbitraries.integers().between(0, 6000).withDistribution(net.jqwik.api.RandomDistribution.uniform());
        return Combinators.combine(
                        Arbitraries.of(Texture.class),
                        textBits,
                        Arbitraries.integers().between(1, 600),
                        Arbitraries.integers().between(1, patterns),
                        rules,
                        Arbitraries.of(Storage.class),
                        Arbitraries.of(BitOrder.class),
                        Arbitraries.longs())
                .as((texture, n, m, count, rule, storage, order, seed) -> new Shape(
                                texture,
                                n,
                                m,
                                count,
                                seed % 5 == 4,
                                coded ? rule.withRandomCoding(new Random(seed)) : rule,
                                seed % 2 != 0,
                                storage,
                                order)
                        .generate(seed));
    }
}
