package dev.bitsift.internal.kernel;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kernels read ahead by their window's offset. Here no spare bytes around the text hide a read that goes too far. */
class WindowOffsetsTest {
    private static final String PATTERN = Texts.random(160, 1);
    private static final int MATCH_BYTE = 30;
    private static final int BYTES = 80;
    private static final Bits TEXT = Texts.view("0".repeat(8 * MATCH_BYTE) + PATTERN + "0".repeat(240));

    private static Window window(int offset) {
        return new Window(Needle.of(PATTERN), offset, false);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 9})
    void aCandidateIsInItsRangeAndNeverPastTheMatch(int offset) {
        ShiftOrKernel shiftOr = new ShiftOrKernel(window(offset));
        ShiftAddKernel shiftAdd = new ShiftAddKernel(window(offset), 1, false);
        List<Kernel> kernels =
                List.of(shiftOr, shiftOr.everySecondByte(), shiftAdd, requireNonNull(shiftAdd.prefilter()));
        for (Kernel kernel : kernels) {
            for (int from = 0; from < BYTES; from++) {
                for (int to = from + 1; to <= BYTES; to++) {
                    int latest = from <= MATCH_BYTE ? Math.min(MATCH_BYTE, to) : to;
                    assertThat(kernel.find(TEXT, from, to)).isBetween(from, latest);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 9})
    void aCountMayRunToTheLastByte(int offset) {
        DenseKernel kernel = new ShiftOrKernel(window(offset));
        for (int from = 0; from <= MATCH_BYTE; from++) {
            assertThat(kernel.count(TEXT, from, BYTES)).isOne();
        }
    }
}
