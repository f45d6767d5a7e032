package dev.bitsift.simd.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Operators;
import dev.bitsift.simd.jvm.Vectors;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each loop to a comparison at every start, whether or not the planner would choose it on this machine. */
class EveryLoopTest {
    private static final int BYTES = 700;
    private static final int CASES = 24;

    private final Random random = new Random(1);

    /** A random text with copies of some patterns, each of which has up to two errors more than are allowed. */
    private final class Sample {
        final boolean lsbFirst = random.nextBoolean();
        final Needle needle;
        final Bits text;
        final int to;

        /** Bit {@code i} is set if a pattern matches at start {@code i}. */
        final BitSet matches = new BitSet();

        final Kernel exact = (bits, from, end) -> {
            int next = matches.nextSetBit(8 * from);
            return next < 0 ? end : Math.min(end, next / 8);
        };

        private final byte[] bytes = new byte[BYTES];

        Sample(Needle needle, int maxErrors, boolean bothPolarities) {
            this(bothPolarities ? List.of(needle, needle.inverted()) : List.of(needle), maxErrors);
        }

        Sample(List<Needle> needles, int maxErrors) {
            needle = needles.get(0);
            random.nextBytes(bytes);
            int m = needle.length();
            for (int start = random.nextInt(99); start < 8 * BYTES - m; start += random.nextInt(60, 400)) {
                Needle planted = needles.get(random.nextInt(needles.size()));
                SampleText.plant(random.nextInt(4) == 0 ? planted.inverted() : planted, bytes, start, lsbFirst);
                for (int errors = random.nextInt(maxErrors + 3); errors > 0; errors--) {
                    int bit = start + random.nextInt(m);
                    bytes[bit / 8] ^= (byte) mask(bit);
                }
            }
            text = random.nextBoolean()
                    ? Bits.of(bytes, 0, BYTES, lsbFirst)
                    : Bits.of(ByteBuffer.allocateDirect(BYTES).put(bytes).flip(), lsbFirst);
            to = BYTES - needle.shiftedBytes();
            IntStream.range(0, 8 * to)
                    .filter(start -> needles.stream().anyMatch(one -> errors(one, start) <= maxErrors))
                    .forEach(matches::set);
        }

        private int mask(int bit) {
            return lsbFirst ? 1 << (bit % 8) : 0x80 >>> (bit % 8);
        }

        private int errors(Needle one, int start) {
            int errors = 0;
            for (int i = 0; i < one.length(); i++) {
                boolean isOne = (bytes[(start + i) / 8] & mask(start + i)) != 0;
                errors += one.fixed(i) < 0 && isOne != (one.bit(i) == 1) ? 1 : 0;
            }
            return errors;
        }

        /** Returns the bytes that a caller would verify. */
        List<Integer> candidates(Kernel kernel) {
            List<Integer> candidates = new ArrayList<>();
            for (int at = kernel.find(text, 0, to); at < to; at = kernel.find(text, at, to)) {
                for (int end = Math.min(to, at + kernel.span()); at < end; at++) {
                    candidates.add(at);
                }
            }
            return candidates;
        }

        void assertExact(Kernel kernel) {
            assertThat(candidates(kernel)).isEqualTo(candidates(exact));
        }

        void assertSelective(Kernel kernel) {
            assertThat(candidates(kernel)).containsAll(candidates(exact)).hasSizeLessThan(BYTES / 8);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPrefilterFindsEveryMatchAndSkipsMostOfTheRest(Prefilters.Kind kind) {
        int suited = 0;
        for (int m : new int[] {16, 21, 24, 32, 57}) {
            for (int seed = 0; seed < CASES / 3; seed++) {
                suited +=
                        checkIfSuited(SampleText.needle(m, seed), window -> Prefilters.ifSuited(kind, window)) ? 1 : 0;
            }
        }
        assumeTrue(suited > 0 || Vectors.BYTES == 64, "this loop needs wider vectors");
        assertThat(suited).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 14, 24, 57})
    void theMostSelectiveFieldsServeAnyPattern(int m) {
        for (int seed = 0; seed < CASES; seed++) {
            // Sparse patterns are what these fields are for.
            Needle needle = seed % 2 == 0
                    ? Needle.of("0".repeat(seed % m) + "1" + "0".repeat(m - 1 - seed % m))
                    : SampleText.needle(m, seed);
            assertThat(checkIfSuited(needle, FieldPrefilter::ofMostSelective)).isTrue();
        }
    }

    /** Checks a prefilter on a new sample, and returns false if the pattern does not suit it. */
    private boolean checkIfSuited(Needle needle, Function<Window, Prefilter> factory) {
        Sample sample = new Sample(needle, 0, false);
        Prefilter prefilter = factory.apply(new Window(needle, 0, sample.lsbFirst));
        if (prefilter == null) {
            return false;
        }
        Kernel kernel = new VectorKernel(prefilter, sample.exact);
        if (prefilter.testsWholeWindow()) {
            sample.assertExact(kernel);
        } else {
            sample.assertSelective(kernel);
        }
        return true;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 9, 24, 57})
    void theWholeWindowIsCountedAndMappedExactly(int m) {
        for (int seed = 0; seed < CASES / 4; seed++) {
            Sample sample = new Sample(SampleText.needle(m, seed), 0, false);
            Window window = new Window(sample.needle, 0, sample.lsbFirst);
            DenseKernel kernel =
                    WindowKernel.of(window, new ShiftOrKernel(window), false).code();
            int from = random.nextInt(sample.to - DenseKernel.BITMAP_BYTES);
            BitSet matches = sample.matches.get(8 * from, 8 * sample.to);
            assertThat(kernel.count(sample.text, from, sample.to)).isEqualTo(matches.cardinality());
            long words = matches.get(0, 8 * DenseKernel.BITMAP_BYTES).stream()
                    .mapToLong(start -> 1L << (start / Long.SIZE))
                    .reduce(0, (a, b) -> a | b);
            assertThat(kernel.wordBitmap(sample.text, from, from + DenseKernel.BITMAP_BYTES))
                    .isEqualTo(words);
            // A bitmap names the word of a match, and not its byte.
            int first = sample.exact.find(sample.text, from, sample.to);
            assertThat(kernel.find(sample.text, from, sample.to)).isBetween(first - 7, first);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 24", "8, 27", "8, 32", "40, 32"})
    void theSetKernelFindsEveryMemberAndSkipsMostOfTheRest(int members, int m) {
        for (int seed = 0; seed < CASES / 8; seed++) {
            List<Needle> needles = Stream.generate(() -> SampleText.needle(m, random.nextInt()))
                    .limit(members)
                    .toList();
            Sample sample = new Sample(needles, 0);
            sample.assertSelective(
                    SetKernel.of(needles, sample.lsbFirst, sample.exact).code());
        }
    }

    /** The last has more errors than one counter holds. */
    @ParameterizedTest
    @CsvSource({"32, 2", "96, 8", "400, 40"})
    void countersOfGroupsFindEveryMatchAndSkipMostOfTheRest(int m, int maxErrors) {
        for (int seed = 0; seed < CASES / 8; seed++) {
            Sample sample = new Sample(SampleText.needle(m, seed), maxErrors, false);
            sample.assertSelective(ErrorKernel.of(sample.needle, maxErrors, false, sample.lsbFirst, sample.exact)
                    .code());
        }
    }

    @ParameterizedTest
    @CsvSource({"16, 1", "24, 2", "32, 4", "9, 1", "31, 3", "32, 40"})
    void populationCountsFindJustTheMatches(int m, int maxErrors) {
        assumeTrue(Operators.hasBitCount(), "this JDK has no population count for vectors");
        for (int seed = 0; seed < CASES / 4; seed++) {
            boolean both = seed % 2 == 0;
            int offset = seed % 3;
            char[] bits = ("?".repeat(8 * offset)
                            + Integer.toBinaryString(random.nextInt() | Integer.MIN_VALUE)
                                    .substring(0, m))
                    .toCharArray();
            if (seed == 1) {
                bits[8 * offset + 5] = '?';
            }
            Sample sample = new Sample(Needle.of(new String(bits)), maxErrors, both);
            sample.assertExact(Popcounts.of(sample.needle, offset, maxErrors, both, sample.lsbFirst, sample.exact)
                    .code());
        }
    }

    @ParameterizedTest
    @CsvSource({"16, 1", "32, 4", "100, 9"})
    void countersOfSingleBitsFindJustTheMatches(int m, int maxErrors) {
        for (int seed = 0; seed < CASES / 8; seed++) {
            Sample sample = new Sample(SampleText.needle(m, seed), maxErrors, false);
            sample.assertExact(ErrorKernel.of(sample.needle, maxErrors, true, sample.lsbFirst, sample.exact)
                    .code());
        }
    }
}
