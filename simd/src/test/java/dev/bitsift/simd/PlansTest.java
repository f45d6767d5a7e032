package dev.bitsift.simd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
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
            SCALAR | 1 | 31   | 0 | Shift-Or
            SCALAR | 1 | 32   | 0 | hashed probes backed by Shift-Or
            SCALAR | 1 | 58   | 0 | hashed probes backed by Shift-Or, then Two-Way
            SCALAR | 4 | 8    | 0 | Shift-Or for each of 4 patterns
            SCALAR | 2 | 40   | 0 | hashed probes backed by Shift-Or for each of 2 patterns
            SCALAR | 5 | 8    | 0 | filters shared by 5 patterns
            SCALAR | 1 | 8    | 1 | population counts
            SIMD   | 1 | 57   | 0 | lookup tables
            SIMD   | 1 | 5000 | 0 | lookup tables, then Two-Way
            SIMD   | 2 | 8    | 1 | bit-sliced error counters for each of 2 patterns
            SIMD   | 999 | 32 | 0 | hashed lookup tables shared by 999 patterns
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
            1   | 48   | AUTO  | SIMD   | lookup tables
            1   | 5000 | AUTO  | SCALAR | scalar skipping is faster
            5   | 32   | AUTO  | SIMD   | shared by 5 patterns
            999 | 32   | AUTO  | SCALAR | scalar filters are faster
            1   | 48   | NAIVE | SIMD   | NAIVE at k = 8
            1   | 48   | SKIP  | SCALAR | lanes do not
            """)
    void autoTakesTheFasterEngine(int patterns, int m, Algorithm algorithm, Engine engine, String reason) {
        BitFinder finder = builder(patterns, m).algorithm(algorithm).build();
        finder.warmUp();
        assertThat(finder.engine()).isEqualTo(engine);
        assertThat(finder.describe()).contains(reason);
        assertThat(builder(patterns, m).algorithm(algorithm).build().engine())
                .as("a later finder")
                .isEqualTo(engine);
    }
}
