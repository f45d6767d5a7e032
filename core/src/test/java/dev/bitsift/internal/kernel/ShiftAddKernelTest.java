package dev.bitsift.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftAddKernelTest {
    private static final int BYTES = 3000;

    private static List<Bits> arrayAndBuffer(int seed) {
        byte[] bytes = Texts.randomBytes(BYTES, seed);
        return List.of(
                Bits.of(bytes, 0, BYTES, false), Bits.of(ByteBuffer.wrap(bytes).asReadOnlyBuffer(), false));
    }

    private static ShiftAddKernel kernel(Needle needle, int maxErrors) {
        return new ShiftAddKernel(new Window(needle, 0, false), maxErrors, false);
    }

    @ParameterizedTest
    @CsvSource({"24, 3", "33, 7", "48, 13", "57, 16"})
    void itFindsWhatPopulationCountsDo(int m, int maxErrors) {
        Needle needle = Needle.of(Texts.random(m, 1));
        Kernel shiftAdd = kernel(needle, maxErrors);
        Kernel counts = new PopcountKernel(needle, 0, maxErrors, false);
        for (Bits text : arrayAndBuffer(m)) {
            assertThat(counts.find(text, 0, BYTES)).isLessThan(BYTES - 8);
            for (int from = 0; from < BYTES; from++) {
                for (int to : new int[] {Math.min(from + from % 40, BYTES), BYTES}) {
                    assertThat(shiftAdd.find(text, from, to)).isEqualTo(counts.find(text, from, to));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"9, 1", "9, 4", "24, 3", "33, 7", "40, 4", "48, 13", "57, 16", "57, 60"})
    void oneCountServesBothPolarities(int m, int maxErrors) {
        for (Bits text : arrayAndBuffer(m)) {
            Needle needle = Needle.of(text.narrow(9003, 9003 + m)).inverted();
            WordKernel counts = new PopcountKernel(needle, 0, maxErrors, true);
            WordKernel both = new ShiftAddKernel(new Window(needle, 0, false), maxErrors, true);
            Kernel upright = new PopcountKernel(needle, 0, maxErrors, false);
            Kernel inverted = new PopcountKernel(needle.inverted(), 0, maxErrors, false);
            for (int from = 0; from < BYTES; from += 7) {
                assertThat(both.find(text, from, BYTES))
                        .isEqualTo(Math.min(upright.find(text, from, BYTES), inverted.find(text, from, BYTES)))
                        .isEqualTo(counts.find(text, from, BYTES));
                assertThat(both.starts(text, from)).isEqualTo(counts.starts(text, from));
            }
        }
    }

    /** {@code find} verifies each candidate, so a loop that skipped nothing would give right answers slowly. */
    @ParameterizedTest
    @CsvSource({"33, 7", "57, 16"})
    void itsInnerLoopsFindNothingElse(int m, int maxErrors) {
        ShiftAddKernel kernel = kernel(Needle.of(Texts.random(m, 1)), maxErrors);
        int end = BYTES - 7;
        for (Bits text : arrayAndBuffer(m)) {
            for (int from = 0; from + Window.BYTES <= end; from++) {
                int match = kernel.find(text, from, end);
                assertThat(kernel.skip(text, from, end)).isBetween(Math.min(match, end - 7), match);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"33, -1, 9, true", "34, -1, 5, false", "57, -1, 4, true", "57, 32, 4, false", "57, 33, 4, true"})
    void fiveBytesAreReadWhereTheyFilterWell(int m, int wildcard, int maxErrors, boolean five) {
        StringBuilder pattern = new StringBuilder(Texts.random(m, 1));
        if (wildcard >= 0) {
            pattern.setCharAt(wildcard, '?');
        }
        ShiftAddKernel kernel = kernel(Needle.of(pattern.toString()), maxErrors);
        assertThat(kernel.speed() == Costs.SHORT_SHIFT_ADD_SPEED || kernel.prefilter() != null)
                .isEqualTo(five);
    }

    @Test
    void thePrefilterFindsEachMatchAndFewFalsePositives() {
        for (Bits text : arrayAndBuffer(1)) {
            for (int start = 8 * (BYTES - 40); start <= 8 * BYTES - 57; start += 3) {
                Kernel prefilter =
                        kernel(Needle.of(text.narrow(start, start + 57)), 2).prefilter();
                int candidates = 0;
                for (int at = prefilter.find(text, 0, BYTES - 7); at != start / 8; candidates++) {
                    assertThat(at).isLessThan(start / 8);
                    at = prefilter.find(text, at + 1, BYTES - 7);
                }
                assertThat(candidates).isLessThan(3);
            }
        }
    }
}
