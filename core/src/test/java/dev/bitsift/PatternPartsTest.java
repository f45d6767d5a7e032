package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gaps, and parts that are sent least significant bit first. */
class PatternPartsTest {
    // Users store these strings: a row may be added, and never changed.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ?{3}                       | 0b???
            '0x47, ?{8} ,0x47'         | 0x47??47
            '1,?{002},?{1},0'          | 0b1???0
            lsb:0x247                  | 0xE24
            lsb:0b110                  | 0b011
            LSB: 1?00                  | 0b00?1
            lsb:0x12 34                | 0x2C48
            lsb:{5}C8                  | 0b10011
            lsb:?{2}                   | 0b??
            '10,lsb:10,10, lsb:0x1'    | 0b1001101000
            """)
    void spellsOutThePart(String written, String plain) {
        assertThat(BitPattern.parse(written)).hasToString(plain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ?{0}                       | position 3: a bit count is 1 to 1048576
            ?{99999999999999999999999} | position 3: a bit count is 1 to 1048576
            ?{-1}                      | position 3: a bit count is a number in braces, as in ?{1496}
            ?{4                        | position 4: a bit count is a number in braces
            ?{4}1                      | position 5: put a comma
            0x47?{8}                   | position 5: a gap is a part of its own
            01 ?{8}                    | position 4: a gap is a part of its own
            lsb:                       | position 5: expected digits
            lsb:247                    | position 5: hex needs a prefix: 0x247
            lsb:lsb:1                  | position 5: lsb: stands once
            0x1 lsb:0x2                | position 5: lsb: stands once
            """)
    void namesThePositionAndTheFix(String written, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitPattern.parse(written))
                .withMessageContaining(message);
    }

    @Test
    void refusesGapsAtTheFirstThatPassesTheLimit() {
        assertThat(BitPattern.parse("1,?{1048575}").length()).isEqualTo(BitPattern.MAX_LENGTH);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitPattern.parse("?{1048576},".repeat(100_000) + "1"))
                .withMessage("a pattern has 1 to 1048576 bits, not 2097152");
    }
}
