package dev.bitsift.simd.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scalar code checks what the lanes find, and would hide lanes that stop too early. These hold them to the exact turn. */
class ColumnsTest {
    private static final int END = 3 * Columns.ITERATION_BYTES;
    private static final int M = 203;

    @ParameterizedTest
    @CsvSource({"8, false", "16, true", "32, false", "64, true"})
    void lanesFindTheIterationOfAMatchAndSkipANearOne(int k, boolean lsbFirst) {
        byte[] bytes = new byte[END + 64];
        new Random(k).nextBytes(bytes);
        Bits text = Bits.of(bytes, 0, bytes.length, lsbFirst);
        for (int start = 0; start < 8 * END; start += Columns.ITERATION_BYTES + 1) {
            Columns columns = new Columns(Needle.of(text.narrow(start, start + M)), k, lsbFirst);
            assertThat(columns.find(text, 0, END)).isEqualTo(start / 8 & -Columns.ITERATION_BYTES);

            int wrong = start + start % M;
            bytes[wrong / 8] ^= (byte) (lsbFirst ? 1 << wrong % 8 : 0x80 >>> wrong % 8);
            assertThat(columns.find(text, 0, END)).isEqualTo(END);
        }
    }

    @Test
    void theColumnsWithTheRarerBitsComeFirst() {
        Needle needle = Needle.of("0".repeat(40) + "1".repeat(16) + "0".repeat(96) + "1".repeat(12) + "0".repeat(44));
        assertThat(new Columns(needle, 8, false).offsets).startsWith(6, 20).doesNotHaveDuplicates();
    }
}
