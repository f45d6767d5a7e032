package dev.bitsift.verify.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitText;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Texture;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Relations between searches of texts too large for the oracle to be quick. */
@Tag("slow")
class RelationsTest {
    private static final int BITS = 2_000_000;

    private static long[] find(Variant variant, String pattern, BitText text) {
        return variant.finder(List.of(pattern), Rules.DEFAULT).findAll(text).toArray();
    }

    private static BitText view(String text) {
        return Case.of("", text).view();
    }

    private static String complement(String bits) {
        return bits.replace('0', 'x').replace('1', '0').replace('x', '1');
    }

    private static String reverse(String bits) {
        return new StringBuilder(bits).reverse().toString();
    }

    @ParameterizedTest
    @CsvSource({"UNIFORM, 13, 1", "UNIFORM, 48, 5", "SKEWED, 140, 67", "RUNS, 700, 515"})
    void shiftingComplementingAndReversing(Texture texture, int m, int j) {
        String text = new String(texture.generate(BITS, new Random(m)));
        int source = text.indexOf("01", BITS / 2);
        String pattern = text.substring(source, source + m);
        BitText plain = view(text);
        BitText shifted = view("1".repeat(j) + text);
        BitText complemented = view(complement(text));
        BitText reversed = view(reverse(text));
        for (Variant variant : Variant.all()) {
            long[] offsets = find(variant, pattern, plain);
            assertThat(offsets).as(variant.toString()).contains(source);
            assertThat(find(variant, pattern, shifted))
                    .isEqualTo(LongStream.of(offsets).map(offset -> offset + j).toArray());
            assertThat(find(variant, complement(pattern), complemented)).isEqualTo(offsets);
            assertThat(find(variant, reverse(pattern), reversed))
                    .isEqualTo(LongStream.of(offsets)
                            .map(offset -> BITS - m - offset)
                            .sorted()
                            .toArray());
        }
    }
}
