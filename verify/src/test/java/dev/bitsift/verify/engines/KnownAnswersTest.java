package dev.bitsift.verify.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KnownAnswersTest {
    private static LongStream find(Variant variant, String pattern, Case memory) {
        return variant.finder(List.of(pattern), Rules.DEFAULT).findAll(memory.view());
    }

    @ParameterizedTest
    @MethodSource("dev.bitsift.verify.engines.Variant#all")
    void everyVariantGivesThem(Variant variant) {
        assertThat(find(variant, "0100110100", Case.of("", "011001001000100110100101000101001001")))
                .containsExactly(11L);
        String hex = new java.math.BigInteger("AB7BF0EA042EF3A9", 16).toString(2);
        assertThat(find(variant, "1010", Case.of("", hex))).containsExactly(0L, 2L, 26L, 28L, 56L, 58L);
        assertThat(find(variant, "0".repeat(16), Case.of("", "0".repeat(32)))).hasSize(17);
        assertThat(find(variant, "0001", Case.of("", "1").withSurroundings("000", "")))
                .isEmpty();
        assertThat(find(variant, "1000", Case.of("", "1").withSurroundings("", "000")))
                .isEmpty();
        assertThat(find(variant, "0", Case.of("", ""))).isEmpty();
    }

    @Test
    void thePaperHasTwentyFiveVariants() {
        assertThat(Variant.paper()).hasSize(25).doesNotHaveDuplicates();
    }
}
