package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitPatternTest {
    // Users store these strings: a row may be added, and never changed.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0b0110              | 0110
            0110                | 0110
            0B1                 | 1
            0x0FF0              | 0000111111110000
            0Xa                 | 1010
            1?0                 | 1?0
            0x?5                | ????0101
            {13}FFF8            | 1111111111111
            {13}0xFFF8          | 1111111111111
            {1} 8               | 1
            {12}0b10            | 000010110001
            {4}9                 | 1001
            {9}?F0              | ????11110
            0x1A CF_FC 0x1D     | 00011010110011111111110000011101
            0x1A0x1D            | 0001101000011101
            0x1A 0B             | 0001101000001011
            0x1A 0b1F           | 000110100000101100011111
            0x0b10              | 0000101100010000
            '0x1A, 0b101, ??'   | 00011010101??
            '1,{2}C,0'          | 1110
            ' 0 1_1 '           | 011
            '0y0010, 0Y1?'      | 00101?
            """)
    void readsEveryForm(String written, String bits) {
        BitPattern pattern = BitPattern.parse(written);
        assertThat(IntStream.range(0, pattern.length())
                        .mapToObj(i -> "" + pattern.charAt(i))
                        .collect(Collectors.joining()))
                .isEqualTo(bits);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1ACF         | position 2: hex needs a prefix: 0x1ACF
            '1,1A ?,1'   | position 4: hex needs a prefix: 0x1A ?
            113333131331 | position 3: write dibits as their bits, 0x5FF77D, or put 0x before hex
            0b12         | position 4: '2' is not a binary digit; hex needs a prefix
            0x1A 0b10    | position 6: this could be hex or binary
            0x1A 0b? 1   | position 6: this could be hex or binary
            0x1G         | position 4: 'G' is not a hex digit
            01z          | position 3: 'z' is not a binary digit
            0é           | position 2: U+00E9 is not a binary digit
            0x           | position 3: expected hex digits
            0b           | position 3: expected digits
            '01,'        | position 4: expected digits
            01 0x1       | position 4: put a comma
            0b1 0b1      | position 5: put a comma
            1{4}F        | position 2: put a comma
            {13}FF       | position 1: {13} needs 4 hex digits, but has 2
            {4}0b1010    | position 4: a bit count takes hex digits
            {0}F          | position 2: a bit count is 1 to 1048576
            {1048577}F   | position 2: a bit count is 1 to 1048576
            {}F          | position 2: a bit count is a number in braces
            {4           | position 3: a bit count is a number in braces
            ''           | the pattern is empty
            """)
    void namesThePositionAndTheFix(String written, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitPattern.parse(written))
                .withMessageContaining(message);
    }

    @Test
    void keepsAnErrorToOneShortLine() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitPattern.parse("0\n".repeat(500) + "z"))
                .withMessageStartingWith("bad pattern \"" + "0 ".repeat(20) + "...\" at position 1001");
    }

    @Test
    void takesUpToTheLimit() {
        String longest = "0x" + "F".repeat(BitPattern.MAX_LENGTH / 4);
        assertThat(BitPattern.parse(longest).length()).isEqualTo(1 << 20);
        assertThat(BitPattern.parse("{1048576}" + longest)).isEqualTo(BitPattern.parse(longest));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitPattern.parse(longest + ",1"))
                .withMessageContaining("1048576");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitPattern.of(Texts.of("")))
                .withMessageContaining("1048576");
    }

    @Test
    void isMadeOfANumber() {
        assertThat(BitPattern.of(0b011, 3)).hasToString("0b011");
        assertThat(BitPattern.of(1, 1)).hasToString("0b1");
        assertThat(BitPattern.of(0xFAF33400, 32)).hasToString("0xFAF33400");
        assertThat(BitPattern.of(-2, 64)).hasToString("0xFFFFFFFFFFFFFFFE");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitPattern.of(8, 3))
                .withMessage("0x8 does not fit in 3 bits");
        assertThatIllegalArgumentException().isThrownBy(() -> BitPattern.of(0, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> BitPattern.of(0, 65));
    }

    @Test
    void isEqualHoweverItWasWritten() {
        String bits = Texts.random(200, 1);
        assertThat(BitPattern.of(Texts.of("101" + bits).slice(3, 203)))
                .isEqualTo(BitPattern.parse(bits))
                .hasSameHashCodeAs(BitPattern.parse(bits));
        for (String other : List.of("011", "01?", "0100")) {
            assertThat(BitPattern.parse("010"))
                    .isNotEqualTo(BitPattern.parse(other))
                    .doesNotHaveSameHashCodeAs(BitPattern.parse(other));
        }
        assertThat(BitPattern.parse("0x1?")).hasToString("0x1?");
        assertThat(BitPattern.parse("001?")).hasToString("0b001?");
        assertThatThrownBy(() -> BitPattern.parse("01").charAt(2)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aBitCountAfterAnotherPartCountsOnlyItsOwnDigits() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitPattern.parse("1111,{8}A"))
                .withMessageEndingWith("{8} needs 2 hex digits, but has 1");
    }

    @Test
    void anErrorShowsWhatCanBePrintedAndNamesTheRest() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitPattern.parse("1~"))
                .withMessageContaining("'~'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitPattern.parse("1" + (char) 0x7F))
                .withMessageContaining("U+007F");
    }

    @Test
    void hexDigitsThatSpellABinaryPrefixWithinAWordAreHex() {
        assertThat(BitPattern.parse("0xA0B1")).isEqualTo(BitPattern.of(0xA0B1, 16));
    }

    @Test
    void aNumberMayBeSignedOrNot() {
        assertThat(BitPattern.of(0b101, 3)).isEqualTo(BitPattern.of(-3, 3)).isEqualTo(BitPattern.parse("101"));
        assertThatIllegalArgumentException().isThrownBy(() -> BitPattern.of(-5, 3));
    }
}
