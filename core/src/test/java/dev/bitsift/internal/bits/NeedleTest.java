package dev.bitsift.internal.bits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeedleTest {
    @Test
    void aPartKeepsItsBitsAndItsPlace() {
        String pattern = Texts.random(90, 1) + "???" + Texts.random(107, 2);
        Needle needle = Needle.of(pattern);
        for (int from = 0; from < pattern.length(); from++) {
            for (int to = from + 1; to <= pattern.length(); to += 1 + from % 5) {
                assertThat(needle.only(from, to)).isEqualTo(Needle.of("?".repeat(from) + pattern.substring(from, to)));
            }
        }
    }

    @Test
    void gapsReadAsWildcardsAndAreLeftOutOfComparisons() {
        String pattern = "?".repeat(130) + "101" + "?".repeat(400) + Texts.random(150, 1) + "?".repeat(200);
        Needle needle = Needle.of(pattern);
        String text = Texts.random(pattern.length(), 2);
        Bits bits = Texts.view(text);
        int errors = 0;
        int nextFixed = pattern.length();
        int mismatch = pattern.length();
        for (int i = pattern.length() - 1; i >= 0; i--) {
            nextFixed = pattern.charAt(i) == '?' ? nextFixed : i;
            mismatch = nextFixed == i && pattern.charAt(i) != text.charAt(i) ? i : mismatch;
            errors += mismatch == i ? 1 : 0;
            assertThat(needle.charAt(i)).isEqualTo(pattern.charAt(i));
            assertThat(needle.nextFixed(i)).isEqualTo(nextFixed);
            assertThat(needle.firstMismatch(bits, 0, i, pattern.length())).isEqualTo(mismatch);
            assertThat(needle.errors(bits, 0, 999) - needle.errorsBefore(i, bits, 0, 999))
                    .isEqualTo(errors);
        }
        assertThat(Needle.of("1" + "?".repeat(199))).isNotEqualTo(Needle.of("?".repeat(64) + "1" + "?".repeat(135)));
    }

    @ParameterizedTest
    @CsvSource({"0001, false", "00001, true", "11110, true", "0001????, false"})
    void skewedMeansUnderAQuarterOfTheFixedBits(String pattern, boolean skewed) {
        assertThat(Needle.of(pattern).isSkewed()).isEqualTo(skewed);
    }

    @Test
    void oneFailureRulesOutTheStartsThatFailAlike() {
        Needle needle = Needle.of("0".repeat(70) + "101");
        Bits text = Texts.view("0".repeat(100) + "1" + "0".repeat(100));
        // The one lies under the pattern's last bit at start 28, and under the other one at start 30.
        assertThat(needle.failingAlike(text, 0, -1L, 0)).isEqualTo(~(1L << 28));
        assertThat(needle.failingAlike(text, 0, 0xFFFF_FFF0L, 1)).isEqualTo(0xFFFF_FFF0L & ~(5L << 28));
        assertThat(needle.failingAlike(text, 0, -1L, 2))
                .as("the first start matches")
                .isZero();
    }
}
