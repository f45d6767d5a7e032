package dev.bitsift.internal.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BitsTest {
    @Test
    void bytesOutsideAViewCountAsZero() {
        byte[] memory = new byte[40];
        Arrays.fill(memory, (byte) -1);
        for (Bits whole : List.of(
                Bits.of(memory, 0, 40, false), Bits.of(ByteBuffer.wrap(memory).asReadOnlyBuffer(), false))) {
            for (int end = 10; end < 30; end++) {
                Bits view = whole.narrow(80, 8L * end);
                assertThat(view.firstByte()).isEqualTo(10);
                for (int at = 0; at < 32; at++) {
                    long expected = 0;
                    for (int i = Math.max(at, 10); i < Math.min(at + 8, end); i++) {
                        expected |= 0xFFL << (8 * (i - at));
                    }
                    assertThat(view.paddedBytes(at))
                            .as("at %d of [10, %d)", at, end)
                            .isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void aPatternTouchesOneMoreByteAtItsWorstShift() {
        assertThat(Needle.of("1".repeat(9)).shiftedBytes()).isEqualTo(2);
        assertThat(Needle.of("1".repeat(10)).shiftedBytes()).isEqualTo(3);
    }
}
