package dev.bitsift;

import static dev.bitsift.Texts.finder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BuilderTest {
    static Stream<Arguments> refusals() {
        return Stream.of(
                refusal("8, 16, 32 or 64, not 24", b -> b.blockSize(24)),
                refusal("8, 16, 32 or 64, not 4", b -> b.blockSize(4)),
                refusal("8, 16, 32 or 64, not 128", b -> b.blockSize(128)),
                refusal("1 to 20, not 0", b -> b.hashBits(0)),
                refusal("1 to 20, not 21", b -> b.hashBits(21)),
                refusal("0 or more, not -1", b -> b.maxErrors(-1)),
                refusal("1 or more, not 0", b -> b.alignment(0)),
                refusal("up to the block size, which is 8, not 9", b -> b.hashBits(9)),
                refusal(
                        "offered for algorithm HASH",
                        b -> b.algorithm(Algorithm.SKIP).hashBits(4)),
                refusal(
                        "BOYER_MOORE is offered at k = 8",
                        b -> b.algorithm(Algorithm.BOYER_MOORE).blockSize(16)),
                refusal(
                        "BOYER_MOORE is offered at k = 8",
                        b -> b.algorithm(Algorithm.BOYER_MOORE).engine(Engine.SIMD)),
                refusal("one exact pattern", b -> b.algorithm(Algorithm.NAIVE).maxErrors(1)),
                refusal("one exact pattern", b -> b.blockSize(8).alsoInverted(true)));
    }

    private static Arguments refusal(String message, UnaryOperator<BitFinder.Builder> options) {
        return Arguments.of(message, options);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refusals")
    void saysWhatIsOffered(String message, UnaryOperator<BitFinder.Builder> options) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> options.apply(Texts.builder("0x1ACF")).build())
                .withMessageContaining(message);
    }

    @Test
    void takesUpToTheLimitOfPatterns() {
        BitPattern one = BitPattern.parse("1");
        assertThat(BitFinder.of(Collections.nCopies(1024, one)).count(Texts.of("010")))
                .isEqualTo(1024);
        for (int count : new int[] {0, 1025}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> BitFinder.of(Collections.nCopies(count, one)))
                    .withMessage("a finder takes 1 to 1024 patterns, not " + count);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SKIP        | 32 | 64 | SKIP at k = 32
            AUTO        | 16 | 32 | SKIP at k = 16
            SKIP        | 32 | 63 | SKIP at k = 16; SKIP at k = 32 needs 64 bits
            SKIP        | 32 | 16 | SKIP at k = 8; SKIP at k = 32 needs 64 bits
            SKIP        | 32 | 15 | NAIVE at k = 32; SKIP at k = 32 needs 64 bits
            HASH        | 64 | 64 | HASH at k = 64, K = 16
            HASH        | 16 | 15 | HASH at k = 8, K = 8; HASH at k = 16 needs 16 bits
            NAIVE       | 64 | 1  | NAIVE at k = 64
            BOYER_MOORE | 8  | 1  | BOYER_MOORE at k = 8
            """)
    void describesThePaperVariantThatRuns(Algorithm algorithm, int k, int m, String description) {
        BitFinder finder = Texts.builder("1".repeat(m))
                .engine(Engine.SCALAR)
                .algorithm(algorithm)
                .blockSize(k)
                .build();
        assertThat(finder.describe()).isEqualTo("scalar: " + description);
    }

    @Test
    void describesTheOtherChoices() {
        assertThat(Texts.builder("0x1ACFFC1D")
                        .blockSize(32)
                        .hashBits(20)
                        .build()
                        .describe())
                .contains("HASH at k = 32, K = 20");
        assertThat(Texts.builder("0x1ACF").hashBits(1).build().describe()).contains("HASH at k = 8, K = 1");
        assertThat(Texts.builder("0x1A?F").algorithm(Algorithm.HASH).build().describe())
                .contains("NAIVE at k = 8; HASH cannot apply to wildcards");
        assertThat(Texts.builder("0x1A").engine(Engine.SCALAR).build().toString())
                .startsWith("BitFinder[0x1A, scalar: Shift-Or");
        assertThat(Texts.builder("0x1A", "1").engine(Engine.SCALAR).build().toString())
                .startsWith("BitFinder[2 patterns, scalar: ");
    }

    @Test
    @Tag("core-alone")
    void withoutTheSimdJarAutoFallsBackAndSimdGivesTheRemedy() {
        BitFinder finder = finder("0x1ACFFC1D");
        finder.warmUp();
        assertThat(finder.engine()).isEqualTo(Engine.SCALAR);
        assertThat(finder.describe()).contains("depend on dev.bitsift:bitsift-simd");
        assertThatThrownBy(() -> Texts.builder("1").engine(Engine.SIMD).build())
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("depend on dev.bitsift:bitsift-simd");
    }

    @Test
    void theHashMayUseTheWholeBlock() {
        assertThat(Texts.builder("0x1ACF").blockSize(8).hashBits(8).build().count(Texts.of("0001101011001111")))
                .isOne();
    }
}
