package dev.bitsift.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A prefilter that passes too much gives right answers slowly, so these count its work. */
class PrefiltersTest {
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

    private static Kernel probes(Needle needle) {
        return ProbeLayout.of(List.of(FixedRun.longest(needle)), Costs.SHIFT_OR_SPEED)
                .build(false);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 56, 100, 200, 500, 3000})
    void probesRuleOutNearlyAllRandomText(int m) {
        Meter verifier = new Meter();
        Meter fallback = new Meter();
        int to = BYTES - m / 8;
        assertThat(new Prefiltered(
                                probes(Needle.of(Texts.random(m, m))),
                                verifier,
                                fallback,
                                Backoff.of(Costs.SHIFT_OR_SPEED, 1))
                        .find(random, 0, to))
                .isEqualTo(to);
        assertThat(verifier.bytes + fallback.bytes).isLessThan(BYTES / 100);
    }

    @Test
    void probingHandsOverWhileItFailsAndComesBack() {
        byte[] bytes = Texts.randomBytes(5 * BYTES, 2);
        Arrays.fill(bytes, 0, BYTES, (byte) 0);
        Meter verifier = new Meter();
        Meter fallback = new Meter();
        new Prefiltered(probes(Needle.of("0".repeat(100))), verifier, fallback, Backoff.of(Costs.SHIFT_OR_SPEED, 1))
                .find(Bits.of(bytes, 0, bytes.length, false), 0, bytes.length - 13);
        assertThat(fallback.bytes).isBetween(BYTES - 1000, BYTES + (1 << 17));
        assertThat(fallback.calls).isLessThan(10);
        assertThat(verifier.bytes).isLessThan(bytes.length / 100);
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
    void wildcardsAreLeftOutOfWindows() {
        Needle needle = Needle.of("?".repeat(80) + "01".repeat(20) + "?".repeat(80));
        assertThat(new Window(needle, Selectivity.bestOffset(needle), false).coversPattern())
                .isTrue();
    }

    @Test
    void exactKernelsFindOnlyMatches() {
        Needle needle = Needle.of("10110011101");
        for (WordKernel kernel : List.of(
                new ShiftOrKernel(new Window(needle, 0, false)),
                new ShiftAddKernel(new Window(needle, 0, false), 0, false))) {
            for (int from = 0; from < 5000; from += 7) {
                assertThat(kernel.starts(random, kernel.find(random, from, BYTES - 2)) & 0xFF)
                        .isNotZero();
            }
            assertThat(kernel.find(zeros, 3, BYTES - 1)).isEqualTo(BYTES - 1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 33, 57})
    void everySecondByteFindsEachMatchAndFewFalsePositives(int m) {
        int falsePositives = 0;
        for (int start = 0; start < 600; start++) {
            Needle needle = Needle.of(random.narrow(start, start + m));
            Kernel half = new ShiftOrKernel(new Window(needle, 0, false)).everySecondByte();
            Bits text = random.narrow(0, start + m + start % 20);
            int from = start % 11 * (start / 8) / 10;
            int candidate = half.find(text, from, start / 8 + 1);
            assertThat(candidate).isBetween(from, start / 8);
            falsePositives += candidate < start / 8 ? 1 : 0;
        }
        assertThat(falsePositives).isLessThan(m == 24 ? 200 : 20);
    }

    @Test
    void aBitmapMarksJustTheWordsWithAMatch() {
        ShiftOrKernel kernel = new ShiftOrKernel(new Window(Needle.of("10110011"), 0, false));
        long expected = LongStream.range(0, 50)
                .map(word -> kernel.starts(random, 3 + 8 * (int) word) == 0 ? 0 : 1L << word)
                .sum();
        assertThat(kernel.wordBitmap(random, 3, 403)).isEqualTo(expected);
    }

    @Test
    void countsAndBitmapsUseTheWindowsOffset() {
        Needle needle = Needle.of("?".repeat(80) + "10110");
        ShiftOrKernel kernel = new ShiftOrKernel(new Window(needle, Selectivity.bestOffset(needle), false));
        ShiftOrKernel plain = new ShiftOrKernel(new Window(Needle.of("10110"), 0, false));
        for (int from = 20; from < 2000; from += 9) {
            assertThat(kernel.count(random, from, from + 16)).isEqualTo(plain.count(random, from + 10, from + 26));
            assertThat(kernel.wordBitmap(random, from, from + 64))
                    .isEqualTo(plain.wordBitmap(random, from + 10, from + 74));
        }
    }

    @Test
    void prefiltersForLargeSetsFindTheByteOfAMatch() {
        String pattern = Texts.random(200, 1);
        Needle needle = Needle.of(pattern);
        Bits text = Texts.view("0".repeat(803) + pattern + "0".repeat(797));
        Kernel counts = new PopcountKernel(needle, 9, 2, false);
        assertThat(counts.find(text, 3, 200)).isEqualTo(100);
        assertThat(counts.find(text, 101, 200)).isEqualTo(200);
        // Prefixes are hashed, so one start in some hundreds passes by chance.
        Kernel prefixes = new PrefixKernel(List.of(needle), 0);
        assertThat(prefixes.find(text, 3, 200)).isBetween(93, 100);
        assertThat(prefixes.find(text, 100, 200)).isEqualTo(100);
        assertThat(prefixes.find(text, 3, 90)).isEqualTo(90);
    }
}
