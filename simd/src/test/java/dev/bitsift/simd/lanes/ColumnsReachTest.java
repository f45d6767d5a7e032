package dev.bitsift.simd.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The last start of an iteration reads furthest, so each of these texts has its match there. */
class ColumnsReachTest {
    private static final int M = 64;

    private final byte[] bytes = new byte[4 * Columns.ITERATION_BYTES + 64];
    private final Bits text = Bits.of(bytes, 0, bytes.length, false);

    ColumnsReachTest() {
        new Random(1).nextBytes(bytes);
    }

    private Columns matchingJustBefore(int end) {
        return new Columns(Needle.of(text.narrow(8L * end - 1, 8L * end - 1 + M)), 8, false);
    }

    @Test
    void theLastLoadableIterationEndsWithTheText() {
        int end = bytes.length - M / 8;
        Columns columns = matchingJustBefore(end);
        assertThat(columns.loadable(text, bytes.length)).isEqualTo(end);
        assertThat(columns.find(text, end - Columns.ITERATION_BYTES, end)).isEqualTo(end - Columns.ITERATION_BYTES);
    }

    @Test
    void aBorrowedBufferIsStagedAsFarAsAnIterationReads() {
        for (int from = 0; from < 2 * Columns.ITERATION_BYTES; from++) {
            Bits borrowed = Bits.of(bytes, 0, 0, false).borrow(ByteBuffer.wrap(bytes));
            Columns columns = matchingJustBefore(from + Columns.ITERATION_BYTES);
            columns.find(borrowed, 0, Columns.ITERATION_BYTES);
            assertThat(columns.find(borrowed, from, from + Columns.ITERATION_BYTES))
                    .isEqualTo(from);
        }
    }
}
