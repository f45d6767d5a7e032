package dev.bitsift.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.BitCopy;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProbesTest {
    private static ProbeLayout layout(Needle... needles) {
        return ProbeLayout.of(Stream.of(needles).map(FixedRun::longest).toList(), Costs.SHIFT_OR_SPEED);
    }

    private static List<Bits> inEveryStorage(byte[] bytes, boolean lsbFirst) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).asReadOnlyBuffer();
        return List.of(
                Bits.of(bytes, 0, bytes.length, lsbFirst),
                Bits.of(buffer, lsbFirst),
                Bits.of(new byte[0], 0, 0, lsbFirst).borrow(buffer));
    }

    /** The loops for arrays and for buffers are written apart, and the last probes of a text apart from both. */
    @ParameterizedTest
    @ValueSource(ints = {16, 23, 24, 31, 32, 40, 56, 87, 100, 500})
    void probesFindACandidateJustBeforeAMatchAtAnyBit(int m) {
        String pattern = Texts.random(m, m);
        Kernel probes = layout(Needle.of(pattern)).build(false);
        int bits = 8 * (m / 8 + 9 * probes.span());
        for (int start = 0; start + m <= bits; start += 1 + m / 100) {
            String text = "0".repeat(start) + pattern + "0".repeat(bits - start - m);
            byte[] bytes = new byte[bits / 8];
            BitCopy.copy(Texts.view(text), 0, bits, bytes, 0, false);
            for (Bits view : inEveryStorage(bytes, false)) {
                assertThat(probes.find(view, 0, (bits - m) / 8 + 1))
                        .isBetween(start / 8 - 2 * probes.span(), start / 8);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 100})
    void probesSkipAllOfAnEmptyText(int m) {
        Kernel probes = layout(Needle.of("1".repeat(m))).build(true);
        for (int bytes = 200; bytes < 250; bytes++) {
            for (Bits text : inEveryStorage(new byte[bytes], true)) {
                assertThat(probes.find(text, 0, bytes - m / 8)).isEqualTo(bytes - m / 8);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "01, 24, 16, 2",
        "01, 32, 16, 3",
        "01, 48, 16, 5",
        "01, 200, 32, 22",
        "01, 4000, 64, 128",
        "00000001, 32, 16, 2",
        "01111111, 192, 64, 16"
    })
    void widerProbesCostStride(String period, int m, int width, int stride) {
        ProbeLayout layout = layout(Needle.of(Texts.repeated(period, m)));
        assertThat(List.of(layout.width(), layout.stride())).containsExactly(width, stride);
    }

    @Test
    void aShortSkewedPatternGetsNoProbes() {
        assertThat(layout(Needle.of(Texts.repeated("00000001", 30)))).isNull();
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 64})
    void probesForAThousandPatternsStillHaveFewFalsePositives(int m) {
        ProbeLayout layout = layout(
                IntStream.range(0, 1024).mapToObj(i -> SampleText.needle(m, i)).toArray(Needle[]::new));
        Kernel probes = layout.build(false);
        Bits text = Bits.of(Texts.randomBytes(100_100, 1), 0, 100_100, false);
        int candidates = 0;
        for (int at = 0; at < 100_000; at = probes.find(text, at, 100_000) + probes.span()) {
            candidates++;
        }
        assertThat(layout.stride()).isGreaterThanOrEqualTo(m / 16);
        assertThat(candidates).isLessThan(600);
    }

    @Test
    void runsLeaveOutWildcards() {
        Needle needle = Needle.of("1".repeat(19) + "?" + "1".repeat(130) + "?".repeat(100) + "1".repeat(14));
        assertThat(FixedRun.longest(needle)).isEqualTo(new FixedRun(needle, 20, 130));
        assertThat(FixedRun.leading(needle)).isEqualTo(new FixedRun(needle, 0, 19));
        assertThat(FixedRun.oneOfWhichIsExact(needle, 1))
                .containsExactly(new FixedRun(needle, 20, 112), new FixedRun(needle, 132, 18));
    }

    /** The count sizes the table and prices its false positives. */
    @ParameterizedTest
    @CsvSource({"24, 16, 2", "25, 16, 2", "26, 16, 2", "31, 16, 2", "56, 24, 5", "200, 32, 22"})
    void aLayoutCountsTheFactorsThatItAdds(int m, int width, int stride) {
        int overhang = Math.max(0, 8 * stride + width - 1 - m);
        long factors = IntStream.range(-overhang / 2, 8 * stride - overhang / 2)
                .mapToLong(at -> 1L << (Math.max(0, -at) + Math.max(0, at + width - m)))
                .sum();
        List<FixedRun> runs = List.of(FixedRun.longest(Needle.of(Texts.random(m, 1))));
        assertThat(new ProbeLayout(runs, width, stride, 1).factorCount()).isEqualTo(factors);
    }
}
