package dev.bitsift.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches that are wrong on purpose. Each must be caught, and its case shrunk. */
@Tag("slow")
class CrossCheckTest {
    private static String failure(BitSearch search) {
        Throwable thrown = catchThrowable(() -> CrossCheck.of(search).run());
        assertThat(thrown).isInstanceOf(AssertionError.class);
        return thrown.getMessage().replaceAll("\\s+", " ");
    }

    @Test
    void catchesAMissedLastPosition() {
        assertThat(failure((pattern, text, length) -> Oracle.find(pattern, text, Math.max(0, length - 1))))
                .containsPattern("pattern: ([01]) text: \\1 ")
                .endsWith("expected [0] but got []");
    }

    @Test
    void catchesAMatchInThePadding() {
        assertThat(failure((pattern, text, length) -> Oracle.find(pattern, text, 8L * text.length)))
                .containsPattern("pattern: [01]{1,2} text: [01]{1,8} padding: [01]+ offsets: expected");
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 4096})
    void catchesAMatchRepeatedAtAChunkEdge(int chunk) {
        BitSearch repeating = (pattern, text, length) -> LongStream.of(Oracle.find(pattern, text, length))
                .flatMap(offset -> offset == chunk ? LongStream.of(offset, offset) : LongStream.of(offset))
                .toArray();
        assertThat(failure(repeating))
                .containsPattern("pattern: [01] ")
                .contains(chunk + ", " + chunk)
                .hasSizeLessThan(400);
    }

    @Test
    @Tag("thorough")
    void catchesOneRepeatedFarIntoTheText() {
        catchesAMatchRepeatedAtAChunkEdge(65536);
    }

    @Test
    void catchesASearchThatThrows() {
        assertThat(failure((pattern, text, length) -> new long[text[0] & 0]))
                .contains("it threw java.lang.ArrayIndexOutOfBoundsException");
    }

    @Test
    void keepsToTheLimitsAndTheSeed() {
        assertThat(tried(1))
                .hasSize(50)
                .isEqualTo(tried(1))
                .isNotEqualTo(tried(2))
                .allMatch(pattern -> pattern.length() >= 9 && pattern.length() <= 12);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CrossCheck.of(Oracle::find).cases(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CrossCheck.of(Oracle::find).patternLengths(5, 4));
    }

    private static List<String> tried(long seed) {
        List<String> patterns = new ArrayList<>();
        CrossCheck.of((pattern, text, length) -> {
                    patterns.add(pattern);
                    return Oracle.find(pattern, text, 8L * text.length);
                })
                .seed(seed)
                .cases(50)
                .patternLengths(9, 12)
                .wholeBytes(true)
                .run();
        return patterns;
    }
}
