package dev.bitsift.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.LineCode;
import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.code.Encoding;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenMatchesTest {
    private static OpenMatches of(String pattern) {
        return new OpenMatches(
                new Members(List.of(Needle.of(pattern), Needle.of("1")), new Encoding(LineCode.NONE, false, false), 0),
                1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 64, 65, 200})
    void aMemberIsOpenWhereTheTextSoFarBeginsIt(int period) {
        Random random = new Random(period);
        String pattern = Texts.flipped(Texts.repeated(Texts.random(period, period), 900), 500);
        StringBuilder built = new StringBuilder();
        while (built.length() < 20_000) {
            built.append(pattern, 0, random.nextInt(901));
        }
        String text = built.toString();
        Bits bits = Texts.view(text);
        OpenMatches open = of(pattern);
        int opened = 0;
        for (int start = 0, end = 0;
                start < 19_000;
                start += random.nextInt(50) == 0 ? random.nextInt(99) : random.nextInt(2)) {
            end = Math.max(end, start + random.nextInt(random.nextInt(1000) + 1));
            boolean expected = end - start < 900 && text.regionMatches(start, pattern, 0, end - start);
            assertThat(open.isOpen(bits, 7, start + 7, end + 7, 0))
                    .as("[%d, %d)", start, end)
                    .isEqualTo(expected);
            opened += expected ? 1 : 0;
        }
        assertThat(opened).isPositive();
    }

    /** The text changes between the calls, which shows what is not read again. */
    @Test
    void whatHasAgreedIsRememberedUntilItIsCleared() {
        OpenMatches open = of("0".repeat(1000));
        Bits changed = Texts.view(Texts.flipped("0".repeat(900), 300));
        assertThat(open.isOpen(Texts.view("0".repeat(900)), 0, 5, 800, 0)).isTrue();
        assertThat(open.isOpen(changed, 0, 7, 900, 0)).isTrue();
        open.clear();
        assertThat(open.isOpen(changed, 0, 0, 900, 0)).isFalse();
    }

    @Test
    void aMemberClosesWithItsLastBit() {
        String pattern = Texts.random(100, 1);
        OpenMatches open = of(pattern);
        assertThat(open.isOpen(Texts.view(pattern), 0, 0, 99, 0)).isTrue();
        assertThat(open.isOpen(Texts.view(pattern), 0, 0, 100, 0)).isFalse();
    }
}
