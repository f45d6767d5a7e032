package dev.bitsift.simd.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.LoopTables;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A prefilter with many false positives still gives right answers, so these check that it has few. */
class PrefiltersTest {
    private static final String SYNC = "00011010110011111111110000011101";

    private static Window window(String bits) {
        return new Window(Needle.of(bits), 0, false);
    }

    private static LoopTables prefilterFor(Window window) {
        return ((VectorKernel) Prefilters.of(window, new ShiftOrKernel(window)).code()).tables;
    }

    @ParameterizedTest
    @CsvSource({"16, false", "16, true", "23, true", "24, false", "24, true", "32, false", "57, true"})
    void aPrefilterFindsTheMatchInARangeOfAnyLength(int m, boolean lsbFirst) {
        for (int start = 0; start < 8 * 3 * Vectors.BYTES; start += 11) {
            Needle needle = SampleText.needle(m, start);
            Window window = new Window(needle, 0, lsbFirst);
            Kernel prefilter = Prefilters.of(window, new ShiftOrKernel(window)).code();
            int bytes = (start + m + 7) / 8 + start % 5 * 17;
            byte[] memory = new byte[bytes];
            SampleText.plant(needle, memory, start, lsbFirst);
            // A pair serves two start bytes, and the zeros before the match may fit a few of its bits.
            assertThat(prefilter.find(Bits.of(memory, 0, bytes, lsbFirst), 0, bytes - (m + 7) / 8 + 1))
                    .as("%d bits at %d in %d bytes", m, start, bytes)
                    .isBetween(start / 8 - 2, start / 8);
        }
    }

    @ParameterizedTest
    @CsvSource({"16", "24", "32"})
    void randomTextPassesAPrefilterAboutEvery8Kilobytes(int m) {
        Bits text = Bits.of(SampleText.random(60_000), 0, 60_000, false);
        Window window = new Window(Needle.of(SYNC.substring(0, m).replace("1111111111", "1101111011")), 0, false);
        Kernel prefilter = Prefilters.of(window, new ShiftOrKernel(window)).code();
        int candidates = 0;
        for (int at = prefilter.find(text, 0, 59_000); at < 59_000; at = prefilter.find(text, at + 2, 59_000)) {
            candidates++;
        }
        assertThat(candidates).isLessThan(20);
    }

    @ParameterizedTest
    @CsvSource({"16", "24"})
    void rowsServeMostPatterns(int m) {
        assertThat(IntStream.range(0, 200)
                        .mapToObj(seed -> new Window(SampleText.needle(m, seed), 0, false))
                        .map(m < 24 ? RowPrefilter::ofEnds : RowPrefilter::ofTwoBytes)
                        .filter(Objects::nonNull))
                .hasSizeGreaterThan(170);
    }

    @Test
    void theFieldPrefilterTakesTheRarestBytes() {
        FieldPrefilter sparse =
                FieldPrefilter.ofNeighbours(window("0".repeat(24) + "101101110111011011101" + "0".repeat(12)));
        assertThat(Arrays.copyOf(sparse.bytes, 3)).containsExactly(3, 4, 5);
        assertThat(FieldPrefilter.ofNeighbours(window("0".repeat(57)))).isNull();
        FieldPrefilter weak = FieldPrefilter.ofMostSelective(window("0".repeat(57)));
        // A lookup at 128 bits sees half a byte, and the other half tells as much as a new byte.
        assertThat(weak.bytes).hasSize(12);
        assertThat(Arrays.stream(weak.bytes).limit(6).distinct()).hasSize(Vectors.BYTES == 16 ? 3 : 6);
        assertThat(FieldPrefilter.ofNeighbours(new Window(SampleText.needle(57, 1), 0, false)).bytes)
                .hasSize(6);
    }

    @ParameterizedTest
    @CsvSource({"1, true", "12, true", "16, true", "41, true", "42, false"})
    void aPrefilterThatSeesAllOfItsWindowNeedsNoVerifying(int zeros, boolean exact) {
        assertThat(prefilterFor(window("0".repeat(zeros))).testsWholeWindow()).isEqualTo(exact);
    }

    @Test
    void aPerfectHashNeedsBalancedFactorsThatDiffer() {
        assertThat(PerfectHash.of(window(SYNC), 11, 5).offset()).isEqualTo(2);
        assertThat(PerfectHash.of(new Window(Needle.of("????????" + SYNC), 0, true), 8, 5)
                        .offset())
                .isEqualTo(3);
        for (String unsuited : List.of(SYNC.substring(2), "0".repeat(20) + SYNC.substring(20), "01".repeat(16))) {
            assertThat(PerfectHash.of(window(unsuited), 11, 5)).isNull();
        }
    }
}
