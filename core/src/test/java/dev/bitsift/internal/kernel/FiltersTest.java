package dev.bitsift.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.match.SetMatcher;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A filter that passes too much gives right answers slowly, so these count its work. */
class FiltersTest {
    private static final int BYTES = 200_000;

    private final Bits random = Bits.of(Texts.randomBytes(BYTES, 1), 0, BYTES, false);
    private final Bits zeros = Bits.of(new byte[BYTES], 0, BYTES, false);

    /** Finds nothing, and adds up what it is asked to read. */
    private static final class Meter implements Kernel {
        int calls;
        int bytes;

        @Override
        public int find(Bits text, int from, int to) {
            calls++;
            bytes += to - from;
            return to;
        }
    }

    private static Probes probes(Needle needle) {
        int bytes = needle.length() / 8;
        return bytes < PairProbes.END_BYTES
                ? new PairProbes(needle, 0, false)
                : new Factors(List.of(needle), 0, bytes, false);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 56, 100, 200, 500, 3000})
    void probesRuleOutNearlyAllRandomText(int m) {
        Meter check = new Meter();
        Meter steady = new Meter();
        int to = BYTES - m / 8;
        assertThat(new ProbeKernel(probes(Needle.of(Texts.random(m, m))), check, steady, 48).find(random, 0, to))
                .isEqualTo(to);
        assertThat(check.bytes + steady.bytes).isLessThan(BYTES / 100);
    }

    @ParameterizedTest
    @CsvSource({
        "01, 7, 5",
        "01, 10, 8",
        "01, 11, 8",
        "01, 24, 20",
        "01, 47, 43",
        "01, 48, 40",
        "01, 500, 128",
        "00000001, 11, 3",
        "01111111, 24, 16",
        "0001, 24, 20"
    })
    void widerProbesCostStride(String period, int bytes, int stride) {
        assertThat(Factors.stride(List.of(Needle.of(period.repeat(8))), bytes)).isEqualTo(stride);
    }

    @Test
    void probingHandsOverWhileItFailsAndComesBack() {
        byte[] bytes = Texts.randomBytes(5 * BYTES, 2);
        Arrays.fill(bytes, 0, BYTES, (byte) 0);
        Meter check = new Meter();
        Meter steady = new Meter();
        new ProbeKernel(probes(Needle.of("0".repeat(100))), check, steady, 48)
                .find(Bits.of(bytes, 0, bytes.length, false), 0, bytes.length - 13);
        assertThat(steady.bytes).isBetween(BYTES - 1000, BYTES + (1 << 17));
        assertThat(steady.calls).isLessThan(10);
        assertThat(check.bytes).isLessThan(bytes.length / 100);
    }

    @Test
    void aUnionReadsInBlocksThatGrow() {
        Meter first = new Meter();
        assertThat(UnionKernel.of(List.of(first, new Meter())).find(zeros, 0, BYTES))
                .isEqualTo(BYTES);
        assertThat(first.bytes).isEqualTo(BYTES);
        assertThat(first.calls).isBetween(13, 25);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 100, 203, 399})
    void theWindowGoesOnTheFlawOfANearlyPeriodicPattern(int flaw) {
        char[] bits = "0010111".repeat(60).substring(0, 400).toCharArray();
        bits[flaw] = bits[flaw] == '0' ? '1' : '0';
        assertThat(flaw - 8 * Selectivity.bestOffset(Needle.of(new String(bits))))
                .isBetween(0, Window.BITS - 1);
    }

    @Test
    void wildcardsAreLeftOutOfWindowsAndProbes() {
        Needle needle = Needle.of("?".repeat(80) + "01".repeat(20) + "?".repeat(80));
        assertThat(new Window(needle, Selectivity.bestOffset(needle), false).coversPattern())
                .isTrue();
        assertThat(FixedRun.longest(Needle.of("1".repeat(19) + "?" + "1".repeat(30) + "?" + "1".repeat(14))))
                .isEqualTo(new FixedRun(3, 3));
    }

    @Test
    void exactKernelsStopOnlyAtMatches() {
        Needle needle = Needle.of("10110011101");
        for (WordKernel kernel :
                List.of(new ShiftOrKernel(new Window(needle, 0, false)), new PopcountKernel(needle, 0, 0))) {
            assertThat(kernel.isExact()).isTrue();
            for (int from = 0; from < 5000; from += 7) {
                assertThat(kernel.starts(random, kernel.find(random, from, BYTES - 2)) & 0xFF)
                        .isNotZero();
            }
            assertThat(kernel.find(zeros, 3, BYTES - 1)).isEqualTo(BYTES - 1);
        }
    }

    @Test
    void aSurveyMarksJustTheWordsWithAMatch() {
        ShiftOrKernel kernel = new ShiftOrKernel(new Window(Needle.of("10110011"), 0, false));
        long expected = LongStream.range(0, 50)
                .map(word -> kernel.starts(random, 3 + 8 * (int) word) == 0 ? 0 : 1L << word)
                .sum();
        assertThat(kernel.survey(random, 3, 403)).isEqualTo(expected);
    }

    @Test
    void aSharedTableStillFilters() {
        List<Needle> needles = List.of(Needle.of(Texts.random(60, 1)), Needle.of(Texts.random(60, 2)));
        assertThat(ShiftOrKernel.superimposed(needles, false).find(random, 0, BYTES - 8))
                .isEqualTo(BYTES - 8);
        assertThat(new SetMatcher(new Meter(), new Members(needles, false, 0)).matchesAt(zeros, 0, 100))
                .isZero();
    }

    @Test
    void countsAndSurveysUseTheWindowsOffset() {
        Needle needle = Needle.of("?".repeat(80) + "10110");
        ShiftOrKernel kernel = new ShiftOrKernel(new Window(needle, Selectivity.bestOffset(needle), false));
        ShiftOrKernel plain = new ShiftOrKernel(new Window(Needle.of("10110"), 0, false));
        for (int from = 20; from < 2000; from += 9) {
            assertThat(kernel.count(random, from, from + 16)).isEqualTo(plain.count(random, from + 10, from + 26));
            assertThat(kernel.survey(random, from, from + 64)).isEqualTo(plain.survey(random, from + 10, from + 74));
        }
    }

    /** The loops for arrays and for buffers are written apart, four probes at a time. */
    @ParameterizedTest
    @ValueSource(ints = {32, 56, 100, 500})
    void probesStopAtEveryMatchInArraysAndBuffersAlike(int m) {
        byte[] pattern = Texts.randomBytes(m / 8, m);
        Probes probes = probes(Needle.of(Bits.of(pattern, 0, pattern.length, false)));
        for (int at = 0; at < 9 * probes.span(); at++) {
            byte[] bytes = new byte[1000];
            System.arraycopy(pattern, 0, bytes, at, pattern.length);
            for (Bits text : List.of(
                    Bits.of(bytes, 0, 1000, false),
                    Bits.of(ByteBuffer.wrap(bytes).asReadOnlyBuffer(), false))) {
                assertThat(probes.skip(text, 0, probes.limit(text, 900))).isBetween(at - probes.span(), at);
            }
        }
    }

    @Test
    void probesPassOverAllOfAnEmptyTextUpToItsEnd() {
        for (int m : new int[] {32, 100}) {
            Probes probes = probes(Needle.of("1".repeat(m)));
            for (int bytes = 200; bytes < 250; bytes++) {
                for (Bits text : List.of(
                        Bits.of(new byte[bytes], 0, bytes, false),
                        Bits.of(ByteBuffer.allocate(bytes).asReadOnlyBuffer(), false))) {
                    int limit = probes.limit(text, bytes);
                    assertThat(probes.skip(text, 0, limit)).isEqualTo((limit / probes.span() + 1) * probes.span());
                }
            }
        }
    }

    @Test
    void aLargeSetGetsWiderProbes() {
        Needle needle = Needle.of("01".repeat(32));
        assertThat(Factors.stride(Collections.nCopies(32, needle), 8)).isEqualTo(6);
        assertThat(Factors.stride(Collections.nCopies(33, needle), 8)).isEqualTo(5);
    }
}
