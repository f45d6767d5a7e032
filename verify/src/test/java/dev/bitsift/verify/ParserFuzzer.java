package dev.bitsift.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.bitsift.BitPattern;

/** A Jazzer target; docs/verification.md has the command. */
public final class ParserFuzzer {
    private ParserFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        check(data.consumeRemainingAsString());
    }

    static void check(String written) {
        BitPattern pattern;
        try {
            pattern = BitPattern.parse(written);
        } catch (IllegalArgumentException e) {
            assertThat(e).isExactlyInstanceOf(IllegalArgumentException.class);
            assertThat(e.getMessage())
                    .hasLineCount(1)
                    .hasSizeLessThan(250)
                    .containsPattern("at position \\d+: |1 to 1048576");
            return;
        }
        assertThat(BitPattern.parse(pattern.toString())).isEqualTo(pattern);
    }
}
