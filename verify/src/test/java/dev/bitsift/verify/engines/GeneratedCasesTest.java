package dev.bitsift.verify.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Shape;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.cases.Texture;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A few seeded cases for each variant and each kind of search: small tests, so that mutation testing can pick among them. */
class GeneratedCasesTest {
    private static void check(Variant variant, Case tried) {
        assertThat(Differential.disagreement(tried, variant))
                .as("%s%n%s", variant, tried)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.bitsift.verify.engines.Variant#paper")
    void paperVariants(Variant variant) {
        Random random = new Random(1);
        for (int i = 0; i < 24; i++) {
            int m = 1 + random.nextInt(i % 8 == 0 ? 1200 : 4 * variant.k());
            Shape shape = new Shape(
                    List.of(Texture.values()).get(i % 4),
                    m + random.nextInt(1500),
                    m,
                    1,
                    i == 5,
                    Rules.DEFAULT,
                    true,
                    Storage.ARRAY,
                    List.of(BitOrder.values()).get(i / 4 % 2));
            check(variant, shape.generate(i));
        }
    }

    static Stream<Arguments> searches() {
        return Stream.of(Engine.SCALAR, Engine.SIMD)
                .flatMap(engine -> Stream.of(
                        Arguments.of(engine, 1, 12, 0),
                        Arguments.of(engine, 1, 57, 0),
                        Arguments.of(engine, 1, 130, 0),
                        Arguments.of(engine, 1, 700, 0),
                        Arguments.of(engine, 1, 57, 4),
                        Arguments.of(engine, 1, 400, 70),
                        Arguments.of(engine, 2, 90, 0),
                        Arguments.of(engine, 2, 90, 3),
                        Arguments.of(engine, 7, 40, 0),
                        Arguments.of(engine, 70, 120, 0)));
    }

    @ParameterizedTest
    @MethodSource("searches")
    void defaultAlgorithm(Engine engine, int patterns, int longest, int maxErrors) {
        Random random = new Random(longest);
        for (int i = 0; i < (patterns == 1 && maxErrors == 0 ? 60 : patterns < 10 ? 20 : 6); i++) {
            int m = longest - random.nextInt(longest * 3 / 4);
            Rules rules = new Rules(
                    Math.min(maxErrors, m / 4),
                    i % 5 == 1 ? 1 + random.nextInt(70) : 1,
                    i % 3 > 0,
                    patterns > 1 && i % 2 == 0);
            Storage storage =
                    i % 3 == 2 ? List.of(Storage.values()).get(random.nextInt(Storage.values().length)) : Storage.ARRAY;
            int bits = m + random.nextInt(i % 4 == 0 && patterns == 1 ? 12_000 : 2000);
            check(
                    Variant.of(engine),
                    new Shape(
                                    List.of(Texture.values()).get(random.nextInt(4)),
                                    bits,
                                    m,
                                    patterns,
                                    i % 7 == 3,
                                    rules,
                                    random.nextBoolean(),
                                    storage,
                                    List.of(BitOrder.values()).get(random.nextInt(2)))
                            .generate(i));
        }
    }

    @ParameterizedTest
    @CsvSource({"SCALAR, 8, 1", "SCALAR, 32, 3", "SCALAR, 64, 20", "SIMD, 16, 5", "SIMD, 64, 20"})
    void hashTablesOverFewerBits(Engine engine, int k, int hashBits) {
        for (Texture texture : Texture.values()) {
            Case tried = new Shape(
                            texture, 3000, 2 * k + 3, 1, false, Rules.DEFAULT, true, Storage.ARRAY, BitOrder.MSB_FIRST)
                    .generate(k);
            BitFinder.Builder builder = BitFinder.builder(
                            BitPattern.parse(tried.patterns().get(0)))
                    .engine(engine)
                    .blockSize(k)
                    .hashBits(hashBits);
            assertThat(new Differential(tried).disagreement(builder::build)).isEmpty();
        }
    }

    /** Two-Way's shifts matter only where a long pattern nearly matches again and again. */
    @ParameterizedTest
    @ValueSource(strings = {"0", "01", "0010111", "0001101100111010110100101"})
    void nearlyPeriodicPatternsInNearlyPeriodicText(String period) {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            char[] text = period.repeat(1500).substring(0, 1500).toCharArray();
            int gap = 30 + random.nextInt(200);
            for (int at = 0; at < text.length; at += random.nextInt(4) == 0 ? 1 + random.nextInt(400) : gap) {
                text[at] = text[at] == '0' ? '1' : '0';
            }
            check(
                    Variant.of(Engine.SCALAR),
                    Case.of(new String(text, random.nextInt(1000), 58 + random.nextInt(300)), new String(text)));
        }
    }
}
