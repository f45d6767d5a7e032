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

    @ParameterizedTest
    @CsvSource({"0001, false", "00001, true", "11110, true", "0001????, false"})
    void skewedMeansUnderAQuarterOfTheFixedBits(String pattern, boolean skewed) {
        assertThat(Needle.of(pattern).isSkewed()).isEqualTo(skewed);
    }
}
