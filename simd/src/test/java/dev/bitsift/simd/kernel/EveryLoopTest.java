package dev.bitsift.simd.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Operators;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.LoopTables;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds each loop to a comparison at every start, whether or not the planner would choose it on this machine. */
class EveryLoopTest {
    private static final int BYTES = 700;
    private static final int CASES = 24;

    private final Random random = new Random(1);

    /** A random text with copies of a pattern, each of which has up to two errors more than are allowed. */
    private final class Sample {
        final boolean lsbFirst = random.nextBoolean();
        final Needle needle;
        final Bits text;
        final int to;
        final Kernel exact;

        Sample(Needle needle, int maxErrors, boolean bothPolarities) {
            this.needle = needle;
            byte[] bytes = new byte[BYTES];
            random.nextBytes(bytes);
            for (int start = random.nextInt(99);
                    start < 8 * BYTES - needle.length();
                    start += random.nextInt(60, 400)) {
                SampleText.plant(random.nextInt(4) == 0 ? needle.inverted() : needle, bytes, start, lsbFirst);
                for (int errors = random.nextInt(maxErrors + 3); errors > 0; errors--) {
                    int bit = start + random.nextInt(needle.length());
                    bytes[bit / 8] ^= (byte) (lsbFirst ? 1 << (bit % 8) : 0x80 >>> (bit % 8));
                }
            }
            text = Bits.of(bytes, 0, BYTES, lsbFirst);
            to = BYTES - needle.shiftedBytes();
            List<Needle> wanted = bothPolarities ? List.of(needle, needle.inverted()) : List.of(needle);
            exact = (bits, from, end) -> IntStream.range(8 * from, 8 * end)
                            .filter(start ->
                                    wanted.stream().anyMatch(one -> one.errors(bits, start, maxErrors) <= maxErrors))
                            .findFirst()
                            .orElse(8 * end)
                    / 8;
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
    }

    @ParameterizedTest
    @CsvSource({
        "pairs, 32",
        "factors, 32",
        "two bytes, 24",
        "ends, 16",
        "ends, 21",
        "fields, 5",
        "fields, 14",
        "neighbours, 24",
        "neighbours, 57",
        "fields, 24",
        "fields, 57"
    })
    void aPrefilterFindsEveryMatchAndSkipsMostOfTheRest(String name, int m) {
        int tried = 0;
        for (int seed = 0; seed < CASES; seed++) {
            // Sparse patterns are what the most selective fields are for.
            Needle needle = name.equals("fields") && seed % 2 == 0
                    ? Needle.of("0".repeat(seed % m) + "1" + "0".repeat(m - 1 - seed % m))
                    : SampleText.needle(m, seed);
            Sample sample = new Sample(needle, 0, false);
            LoopTables prefilter = prefilter(name, new Window(needle, 0, sample.lsbFirst));
            if (prefilter != null) {
                tried++;
                Kernel kernel = new VectorKernel(prefilter, sample.exact);
                if (prefilter.testsWholeWindow()) {
                    sample.assertExact(kernel);
                } else {
                    assertThat(sample.candidates(kernel))
                            .containsAll(sample.candidates(sample.exact))
                            .hasSizeLessThan(BYTES / 8);
                }
            }
        }
        assumeTrue(tried > 0 || Vectors.BYTES == 64, "these patterns need wider vectors for this loop");
        assertThat(tried).isPositive();
    }

    private static LoopTables prefilter(String name, Window window) {
        return switch (name) {
            case "pairs" -> PairPrefilter.of(window);
            case "factors" -> FactorPrefilter.of(window);
            case "two bytes" -> RowPrefilter.ofTwoBytes(window);
            case "ends" -> RowPrefilter.ofEnds(window);
            case "neighbours" -> FieldPrefilter.ofNeighbours(window);
            default -> FieldPrefilter.ofMostSelective(window);
        };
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
