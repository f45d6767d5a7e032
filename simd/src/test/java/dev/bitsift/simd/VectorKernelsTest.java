package dev.bitsift.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vector kernels may stop early and still give right answers, so these check that they do not. */
class VectorKernelsTest {
    private static final int BYTES = 2000;

    /** Stands in for the scalar kernel, and says where the vector code left off. */
    private static final Kernel EDGE = (text, from, to) -> from;

    private final SimdKernels kernels = new SimdKernels();
    private final byte[] bytes = new byte[BYTES];
    private final Bits text = Bits.of(bytes, 0, BYTES, false);

    VectorKernelsTest() {
        new Random(1).nextBytes(bytes);
    }

    private Needle drawn(long from, int m) {
        return Needle.of(text.narrow(from, from + m));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 9, 14, 24, 32, 57})
    void theWindowKernelAgreesWithShiftOr(int m) {
        Window window = new Window(drawn(9003, m), 0, false);
        ShiftOrKernel scalar = new ShiftOrKernel(window);
        DenseKernel vector = kernels.window(window, scalar, scalar);
        int to = BYTES - 8;
        for (int from = 0; from < to; from += 331) {
            assertThat(vector.find(text, from, to)).isEqualTo(scalar.find(text, from, to));
            assertThat(vector.count(text, from, to)).isEqualTo(scalar.count(text, from, to));
            int end = Math.min(to, from + 504);
            assertThat(vector.survey(text, from, end)).isEqualTo(scalar.survey(text, from, end));
        }
    }

    @Test
    void vectorsCoverAllButTheLastBytes() {
        Window window = new Window(Needle.of("1".repeat(32)), 0, false);
        Kernel vector = kernels.window(window, EDGE, new ShiftOrKernel(window));
        assertThat(vector.find(text, 0, BYTES - 3)).isEqualTo(BYTES - 4);
        assertThat(vector.find(text.narrow(0, 8L * Vectors.BYTES + 32), 1, Vectors.BYTES + 1))
                .isEqualTo(Vectors.BYTES);
    }

    @ParameterizedTest
    @CsvSource({"32, 2", "96, 8", "200, 31", "400, 70"})
    void theErrorKernelStopsAtTheMatch(int m, int maxErrors) {
        assertThat(kernels.errors(drawn(9003, m), maxErrors, false, EDGE).find(text, 0, BYTES - 50))
                .isEqualTo(9003 / 8);
    }

    @ParameterizedTest
    @CsvSource({"27, 60", "32, 4"})
    void theSetKernelSeldomStops(int m, int stopsAt512Bits) {
        List<Needle> needles =
                IntStream.range(0, 40).mapToObj(i -> drawn(15_000 + 11L * i, m)).toList();
        Kernel set = kernels.set(needles, false);
        int stops = 0;
        for (int at = set.find(text, 0, 1800); at < 1800; at = set.find(text, at + 1, 1800)) {
            stops++;
        }
        assertThat(stops).isLessThan(stopsAt512Bits * 64 / Vectors.BYTES);
        assertThat(set.find(text, 1875, 1990)).isEqualTo(1875);
    }

    @Test
    void theByteFilterTakesTheRarestBytes() {
        String sparse = "0".repeat(24) + "101101110111011011101" + "0".repeat(12);
        ByteFilter filter = new ByteFilter(new Window(Needle.of(sparse), 0, false));
        assertThat(Arrays.copyOf(filter.offsets, 3)).containsExactly(3, 4, 5);
        assertThat(new ByteFilter(new Window(Needle.of("0".repeat(57)), 0, false)).offsets)
                .hasSize(6)
                .doesNotHaveDuplicates();
        assertThat(new ByteFilter(new Window(drawn(0, 57), 0, false)).offsets).hasSize(3);
    }

    @Test
    void thePairFilterNeedsFourBalancedBytes() {
        assumeTrue(Vectors.BYTES == 64, "the pair filter needs 512-bit vectors");
        String sync = "00011010110011111111110000011101";
        assertThat(PairFilter.of(new Window(Needle.of(sync), 0, false)).offset).isEqualTo(2);
        assertThat(PairFilter.of(new Window(Needle.of("????????" + sync), 0, true)).offset)
                .isEqualTo(3);
        for (String unsuited : List.of(sync.substring(1), "0".repeat(20) + sync.substring(20), "01".repeat(16))) {
            assertThat(PairFilter.of(new Window(Needle.of(unsuited), 0, false))).isNull();
        }
    }

    @Test
    void countsAndSurveysUseTheWindowsOffset() {
        Window window = new Window(Needle.of("?".repeat(80) + "1011001"), 9, false);
        ShiftOrKernel scalar = new ShiftOrKernel(window);
        DenseKernel vector = kernels.window(window, scalar, scalar);
        for (int from = 20; from < 1400; from += 50) {
            assertThat(vector.count(text, from, from + 64)).isEqualTo(scalar.count(text, from, from + 64));
            assertThat(vector.survey(text, from, from + 512)).isEqualTo(scalar.survey(text, from, from + 512));
        }
    }

    @Test
    void theErrorKernelAllowsJustSoManyErrors() {
        Bits zeros = Bits.of(new byte[400], 0, 400, false);
        for (int errors = 1; errors <= ErrorKernel.MAX_ERRORS; errors++) {
            // The errors come last, after more wildcards than the kernel reads, so it has to skip those.
            Needle needle = Needle.of("?".repeat(600) + "0".repeat(41 - errors) + "1".repeat(errors));
            assertThat(kernels.errors(needle, errors, false, EDGE).find(zeros, 0, 128))
                    .isZero();
            assertThat(kernels.errors(needle, errors - 1, false, EDGE).find(zeros, 0, 128))
                    .isEqualTo(128);
        }
    }

    @Test
    void noKernelLoadsBeyondTheText() {
        List<Kernel> all = List.of(
                kernels.errors(Needle.of("?".repeat(80) + "1".repeat(16)), 1, false, EDGE),
                kernels.set(List.of(Needle.of("1".repeat(32))), false));
        for (Kernel kernel : all) {
            for (int length = 140; length < 140 + Vectors.BYTES; length++) {
                assertThat(kernel.find(Bits.of(new byte[length], 0, length, false), 0, length))
                        .isBetween(length - 12, length);
            }
        }
    }
}
