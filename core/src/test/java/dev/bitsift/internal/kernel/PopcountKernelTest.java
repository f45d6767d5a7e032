package dev.bitsift.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Needle;
import org.junit.jupiter.api.Test;

class PopcountKernelTest {
    @Test
    void theLastBitOfAWindowCountsAtEveryStart() {
        WordKernel kernel = new PopcountKernel(Needle.of("0".repeat(Window.BITS)), 0, 1, false);
        for (int start = 0; start < Long.SIZE; start++) {
            String oneError = Texts.flipped("0".repeat(200), start);
            String twoErrors = Texts.flipped(oneError, start + Window.BITS - 1);
            assertThat(kernel.starts(Texts.view(oneError), 0)).isEqualTo(-1L);
            assertThat(kernel.starts(Texts.view(twoErrors), 0)).isEqualTo(~(1L << start));
        }
    }
}
