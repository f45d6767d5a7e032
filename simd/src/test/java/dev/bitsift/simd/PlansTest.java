package dev.bitsift.simd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.simd.jvm.Vectors;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which strategy runs, once vector code is there to choose. */
class PlansTest {
    private static BitFinder.Builder builder(int patterns, int m) {
        byte[] bytes = new byte[m / 8 + patterns + 1];
        new Random(m).nextBytes(bytes);
        return BitFinder.builder(IntStream.range(0, patterns)
                .mapToObj(i -> BitPattern.of(BitText.wrap(bytes).slice(8L * i, 8L * i + m)))
                .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SCALAR | 1 | 12   | 0 | Shift-Or
            SCALAR | 1 | 24   | 0 | probes backed by Shift-Or
            SCALAR | 1 | 58   | 0 | probes backed by Shift-Or, then Two-Way
            SCALAR | 4 | 8    | 0 | Shift-Or for each of 4 patterns
            SCALAR | 2 | 40   | 0 | probes backed by Shift-Or for each of 2 patterns
            SCALAR | 5 | 8    | 0 | Shift-Or on pairs shared by 5 patterns
            SCALAR | 1 | 8    | 1 | Shift-Add
            SIMD   | 1 | 57   | 0 | vector lookups
            SIMD   | 1 | 5000 | 0 | vector lookups, then Two-Way
            SIMD   | 2 | 200  | 25 | vector error counters for each of 2 patterns
            SIMD   | 999 | 32 | 0 | hashed vector lookups shared by 999 patterns
            """)
    void anEngineThatIsAskedForRuns(Engine engine, int patterns, int m, int maxErrors, String strategy) {
        BitFinder finder =
                builder(patterns, m).engine(engine).maxErrors(maxErrors).build();
        assertThat(finder.engine()).isEqualTo(engine);
        assertThat(finder.describe())
                .isEqualTo((engine == Engine.SIMD ? "SIMD (" + 8 * Vectors.BYTES + "-bit vectors): " : "scalar: ")
                        + strategy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1   | 12   | AUTO  | SIMD   | vector lookups
            1   | 9000 | AUTO  | SCALAR | scalar code is the faster choice
            999 | 32   | AUTO  | SCALAR | scalar code is the faster choice
            1   | 48   | NAIVE | SIMD   | NAIVE at k = 8
            1   | 48   | SKIP  | SIMD   | stretches of empty buckets are scalar
            """)
    void autoTakesTheFasterEngine(int patterns, int m, Algorithm algorithm, Engine engine, String reason) {
        BitFinder finder = builder(patterns, m).algorithm(algorithm).build();
        finder.warmUpFor(BitText.wrap(new byte[0]));
        assertThat(finder.engine()).isEqualTo(engine);
        assertThat(finder.describe()).contains(reason);
        assertThat(builder(patterns, m).algorithm(algorithm).build().engine())
                .as("a later finder")
                .isEqualTo(engine);
    }
}
