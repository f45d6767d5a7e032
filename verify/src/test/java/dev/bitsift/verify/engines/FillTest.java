package dev.bitsift.verify.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitOrder;
import dev.bitsift.Engine;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.cases.Texture;
import dev.bitsift.verify.sweep.Query;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Patterns that differ from a fill in a few bits pass every prefilter, so these searches go through each fallback and back. */
class FillTest {
    private static final int CASES = Boolean.getBoolean("thorough") ? 12 : 3;

    @ParameterizedTest
    @CsvSource(textBlock = """
            # patterns, shortest, longest, errors, gap
            1,  24,  57, 0, false
            1,  58, 700, 0, false
            1,  90, 400, 0, true
            1,  24,  57, 2, false
            1,  58, 200, 1, true
            3,  24,  90, 1, false
            6,  32, 100, 0, false
            9,  64, 700, 0, true
            6,  32,  90, 2, false
            34, 32,  64, 1, false
            """)
    void everySearchAgreesWithTheOracle(int patterns, int shortest, int longest, int errors, boolean gap) {
        Random random = new Random(patterns * longest + errors);
        for (int i = 0; i < CASES; i++) {
            String unit =
                    new String(Texture.UNIFORM.generate(List.of(1, 2, 8, 32, 61).get(random.nextInt(5)), random));
            List<String> nearFill = Stream.generate(
                            () -> nearFill(unit, random.nextInt(shortest, longest + 1), errors + 1, gap, random))
                    .limit(patterns)
                    .toList();
            Rules rules =
                    new Rules(errors, random.nextInt(4) == 0 ? 3 : 1, random.nextInt(4) > 0, random.nextBoolean());
            Case tried = Case.of("", text(unit, new Query(nearFill, rules), 120_000 / (2 + patterns / 4), random))
                    .withPatterns(nearFill)
                    .withRules(rules)
                    .withMemory(
                            i % 3 == 0 ? Storage.DIRECT_BUFFER : Storage.ARRAY,
                            i % 2 == 0 ? BitOrder.MSB_FIRST : BitOrder.LSB_FIRST);
            Differential differential = new Differential(tried);
            // Vector code is cold here, and too slow for every case.
            for (Engine engine :
                    i == 0 && patterns < 10 ? List.of(Engine.SCALAR, Engine.SIMD) : List.of(Engine.SCALAR)) {
                assertThat(differential.disagreement(() -> Variant.of(engine).finder(nearFill, rules)))
                        .as("%s on%n%s", engine, tried)
                        .isEmpty();
            }
        }
    }

    private static String fill(String unit, int length) {
        return unit.repeat(length / unit.length() + 1).substring(0, length);
    }

    /** Returns the fill with some of its last 16 bits flipped, and perhaps a gap before those. */
    private static String nearFill(String unit, int length, int flips, boolean gap, Random random) {
        char[] bits = fill(unit, length).toCharArray();
        random.ints(length - 16, length).distinct().limit(flips).forEach(at -> bits[at] = (char) (bits[at] ^ 1));
        for (int at = length / 2; gap && at < length - 16; at++) {
            bits[at] = '?';
        }
        return new String(bits);
    }

    /** Returns stretches of fill of every size, each of which ends in a match or in noise. */
    private static String text(String unit, Query query, int length, Random random) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(fill(unit, random.nextInt(length >> random.nextInt(8))));
            text.append(
                    random.nextInt(4) > 0
                            ? query.match(random)
                            : new String(Texture.UNIFORM.generate(random.nextInt(3000), random)));
        }
        return text.append(query.match(random)).toString();
    }
}
