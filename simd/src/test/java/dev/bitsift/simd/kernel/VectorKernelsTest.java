package dev.bitsift.simd.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.SimdKernels;
import dev.bitsift.simd.jvm.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A vector kernel with many false positives still gives right answers, so these check that each has few. */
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
        DenseKernel vector = kernels.wholeWindow(window, scalar, false).code();
        int to = BYTES - 8;
        for (int from = 0; from < to; from += 331) {
            int first = scalar.find(text, from, to);
            // A bitmap names the word of a match, and not its byte.
            assertThat(vector.find(text, from, to)).isBetween(first - 7, first);
            assertThat(vector.count(text, from, to)).isEqualTo(scalar.count(text, from, to));
            int end = Math.min(to, from + 504);
            assertThat(vector.wordBitmap(text, from, end)).isEqualTo(scalar.wordBitmap(text, from, end));
        }
    }

    @Test
    void vectorsCoverAllButTheLastBytes() {
        Window window = new Window(Needle.of("1".repeat(32)), 0, false);
        Kernel vector = Prefilters.of(window, EDGE).code();
        assertThat(vector.find(text, 0, BYTES - 3)).isEqualTo(BYTES - 4);
        assertThat(vector.find(text.narrow(0, 8L * Vectors.BYTES + 32), 0, Vectors.BYTES + 1))
                .isEqualTo(Vectors.BYTES);
    }

    @ParameterizedTest
    @CsvSource({"32, 2", "96, 8", "200, 31", "400, 70"})
    void theErrorKernelFindsTheMatchAndFewFalsePositives(int m, int maxErrors) {
        Needle needle = drawn(9003, m);
        Kernel exact = (bits, from, to) -> IntStream.range(8 * from, 8 * to)
                        .filter(start -> needle.errors(bits, start, maxErrors) <= maxErrors)
                        .findFirst()
                        .orElse(8 * to)
                / 8;
        Kernel kernel = kernels.errorPrefilter(needle, maxErrors, false, exact).code();
        List<Integer> candidates = new ArrayList<>();
        for (int at = kernel.find(text, 0, 1800); at < 1800; at = kernel.find(text, at + 1, 1800)) {
            candidates.add(at);
        }
        assertThat(candidates).contains(9003 / 8).hasSizeLessThan(18);
    }

    @ParameterizedTest
    @CsvSource({"27, 60", "32, 4"})
    void theSetKernelHasFewFalsePositives(int m, int candidatesAt512Bits) {
        List<Needle> needles =
                IntStream.range(0, 40).mapToObj(i -> drawn(15_000 + 11L * i, m)).toList();
        Kernel set = kernels.set(needles, false, (bits, from, to) -> to).code();
        int candidates = 0;
        for (int at = set.find(text, 0, 1800); at < 1800; at = set.find(text, at + 1, 1800)) {
            candidates++;
        }
        assertThat(candidates).isLessThan(candidatesAt512Bits * 64 / Vectors.BYTES);
        assertThat(set.find(text, 1875, 1990)).isEqualTo(1875);
    }

    @Test
    void aSetKernelThatRandomTextPassesSaysThatItIsSlow() {
        List<Needle> longer =
                IntStream.range(0, 32).mapToObj(i -> SampleText.needle(32, i)).toList();
        List<Needle> shorter = longer.stream().map(needle -> needle.only(0, 16)).toList();
        assertThat(kernels.set(shorter, false, EDGE).speed())
                .isLessThan(Costs.SHIFT_OR_SPEED / 10)
                .isLessThan(kernels.set(longer, false, EDGE).speed() / 4);
    }

    @ParameterizedTest
    @CsvSource({"32, 4, 8", "48, 4, 6", "96, 8, 8", "32, 12, 20"})
    void fewerErrorsInMoreBitsTakeLargerGroups(int m, int maxErrors, int mostPairs) {
        Needle needle = drawn(9003, m);
        assertThat(Groups.cheapest(needle, 0, needle.shiftedBytes(), maxErrors, false)
                        .pairs())
                .hasSizeBetween(mostPairs - 3, mostPairs);
    }

    @Test
    void countsAndBitmapsUseTheWindowsOffset() {
        Window window = new Window(Needle.of("?".repeat(80) + "1011001"), 9, false);
        ShiftOrKernel scalar = new ShiftOrKernel(window);
        DenseKernel vector = kernels.wholeWindow(window, scalar, false).code();
        for (int from = 20; from < 1400; from += 50) {
            assertThat(vector.count(text, from, from + 64)).isEqualTo(scalar.count(text, from, from + 64));
            assertThat(vector.wordBitmap(text, from, from + 512)).isEqualTo(scalar.wordBitmap(text, from, from + 512));
        }
    }

    @Test
    void theErrorKernelAllowsJustSoManyErrors() {
        Bits zeros = Bits.of(new byte[400], 0, 400, false);
        for (int errors = 1; errors <= ErrorKernel.MAX_ERRORS; errors++) {
            // One error to a byte, so that each is a group of its own, after more wildcards than the kernel reads.
            Needle needle = Needle.of("?".repeat(600) + "1???????".repeat(errors));
            Groups groups = Groups.ofNibbles(needle, 75, 75 + errors + 1);
            assertThat(new ErrorKernel(groups, errors, false).run(zeros, 0, 128))
                    .isZero();
            assertThat(new ErrorKernel(groups, errors - 1, false).run(zeros, 0, 128))
                    .isEqualTo(128);
        }
    }

    @Test
    void noKernelLoadsBeyondTheText() {
        List<Kernel> all = List.of(
                kernels.errors(Needle.of("?".repeat(80) + "1".repeat(16)), 1, false, EDGE)
                        .code(),
                kernels.set(List.of(Needle.of("1".repeat(32))), false, EDGE).code());
        for (Kernel kernel : all) {
            for (int length = 140; length < 140 + Vectors.BYTES; length++) {
                assertThat(kernel.find(Bits.of(new byte[length], 0, length, false), 0, length))
                        .isBetween(length - 12, length);
            }
        }
    }
}
