package dev.bitsift.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OracleTest {
    @Test
    void findsTheKnownMatches() {
        assertThat(Oracle.find("1010", HexFormat.of().parseHex("AB7BF0EA042EF3A9"), 64))
                .containsExactly(0, 2, 26, 28, 56, 58);
        assertThat(Oracle.find("1?1", new byte[] {(byte) 0b1110_1111}, 6)).containsExactly(0, 2);
        assertThat(Oracle.find("111", bit -> bit % 3 != 0 || bit == 0, 7, 1)).containsExactly(0, 1, 2, 3, 4);
        assertThat(Oracle.find("111", bit -> bit < 2, 7, 1)).containsExactly(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0x1"})
    void refusesWhatIsNotBits(String pattern) {
        assertThatIllegalArgumentException().isThrownBy(() -> Oracle.find(pattern, new byte[1], 8));
    }
}
