package dev.bitsift.internal.match;

import static dev.bitsift.Texts.repeated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.LineCode;
import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.code.Encoding;
import dev.bitsift.internal.kernel.Backoff;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Prefiltered;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What keeps dense and periodic text fast. None of it changes an answer, so these count the kernel's calls. */
class MatchersTest {
    private final List<Integer> seeks = new ArrayList<>();

    private static ShiftOrKernel wordKernel(String pattern) {
        return new ShiftOrKernel(new Window(Needle.of(pattern), 0, false));
    }

    private Kernel watched(Kernel kernel) {
        return (text, from, to) -> {
            seeks.add(from);
            return kernel.find(text, from, to);
        };
    }

    private WordMatcher wordMatcher(String pattern) {
        return new WordMatcher(watched(wordKernel(pattern)), wordKernel(pattern));
    }

    private TwoWayMatcher twoWay(String pattern) {
        return new TwoWayMatcher(watched(wordKernel(pattern)), wordKernel(pattern), Needle.of(pattern), false);
    }

    @Test
    void theKernelIsLeftOutJustAfterAMatch() {
        Bits zeros = Texts.view("0".repeat(1000));
        WordMatcher matcher = wordMatcher("1");
        assertThat(matcher.seek(zeros, 116, 900, 100)).isEqualTo(116);
        assertThat(matcher.seek(zeros, 117, 900, 100)).isEqualTo(Matcher.NONE);
        assertThat(matcher.seek(zeros, 3, 900, Matcher.NONE)).isEqualTo(Matcher.NONE);
    }

    @Test
    void aDenseCountSeeksOnce() {
        assertThat(wordMatcher("0").count(Texts.view("0".repeat(1000)), 0, 999)).isEqualTo(1000);
        assertThat(seeks).hasSize(1);
    }

    @Test
    void aShortPatternIsCountedInStretchesThatGrowWhileMatchesAreClose() {
        ShortMatcher matcher = new ShortMatcher(watched(wordKernel("1")), wordKernel("1"), wordKernel("1"));
        Bits text = Texts.view("1".repeat(8 * 1000) + "0".repeat(8 * 1432) + "1".repeat(8 * 200));
        assertThat(matcher.count(text, 0, text.end() - 1)).isEqualTo(8 * 1200);
        assertThat(seeks).startsWith(0, 128, 384, 896, 1920, 2432 + 64);
        assertThat(matcher.wordBitmap(text, 8 * 976, text.end() - 1)).isEqualTo(0b111);
    }

    @Test
    void twoWayTakesAWordOfPeriodicMatchesAtATime() {
        Bits text = Texts.view(repeated("001", 1000));
        assertThat(twoWay(repeated("001", 100)).matchesAt(text, 0, 900)).isEqualTo(0x9249249249249249L);
        assertThat(twoWay(repeated("001", 100)).matchesAt(text, 891, 900)).isEqualTo(0b1001001001);
    }

    @Test
    void twoWayGoesOnFromAMatchWithoutTheKernel() {
        String period = Texts.random(100, 1);
        assertThat(twoWay(period.repeat(3)).seek(Texts.view(period.repeat(9)), 100, 600, 0))
                .isEqualTo(100);
        assertThat(seeks).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "01", "00011010110011111111110000011101"})
    void aLongMatcherLeavesOutAKernelThatFillKeepsPassing(String fill) {
        String exact = repeated(fill, 256) + Texts.flipped(repeated(fill, 32), 31);
        String gapped = exact.substring(0, 64) + "?".repeat(200) + exact.substring(264);
        Bits text = Texts.view(repeated(fill, 800_000) + exact);
        Matcher comparing =
                new ComparingMatcher(watched(wordKernel(gapped)), wordKernel(gapped), List.of(Needle.of(gapped)), 0);
        for (Matcher matcher : List.of(comparing, twoWay(exact))) {
            seeks.clear();
            assertThat(matcher.first(text, 0, 800_000, Matcher.NONE)).isEqualTo(800_000);
            assertThat(seeks).hasSizeBetween(1, 20);
        }
    }

    @Test
    void onlyAFalsePositiveMakesTheKernelVerifyItsCandidates() {
        String pattern = "1".repeat(20);
        Kernel anyOne = wordKernel("1");
        Matcher matcher = new WordMatcher(
                new Prefiltered(
                        anyOne, watched(wordKernel(pattern)), wordKernel(pattern), Backoff.of(Costs.SHIFT_OR_SPEED, 1)),
                wordKernel(pattern));
        String gap = "0".repeat(4000);
        assertThat(matcher.count(Texts.view((gap + pattern).repeat(5) + gap), 0, 24_000))
                .isEqualTo(5);
        assertThat(seeks).isEmpty();
        assertThat(matcher.count(Texts.view((gap + "1").repeat(5) + gap), 0, 23_000))
                .isZero();
        assertThat(seeks).hasSize(4);
    }

    @Test
    void theSplitIsCriticalAndTheShiftIsSafe() {
        for (int value = 2; value < 1 << 11; value++) {
            String bits = Integer.toBinaryString(value).substring(1);
            int m = bits.length();
            CriticalFactorization found = CriticalFactorization.of(Needle.of(bits));
            int period = leastShift(bits, shift -> IntStream.range(shift, m));
            int local = leastShift(
                    bits, shift -> IntStream.range(Math.max(found.split(), shift), Math.min(m, found.split() + shift)));
            assertThat(local).as(bits).isEqualTo(period);
            assertThat(found.split()).isLessThan(period);
            assertThat(found.shift())
                    .as(bits)
                    .isEqualTo(found.periodic() ? period : Math.max(found.split(), m - found.split()) + 1);
            assertThat(found.shift()).isLessThanOrEqualTo(period);
        }
    }

    /** The least shift by which the bits agree with themselves at the positions given for it. */
    private static int leastShift(String bits, IntFunction<IntStream> positions) {
        return IntStream.rangeClosed(1, bits.length())
                .filter(shift -> positions.apply(shift).allMatch(i -> bits.charAt(i) == bits.charAt(i - shift)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aSetKeepsItsRunWhereNoMemberMatches() {
        Members members =
                new Members(List.of(Needle.of("0".repeat(1000))), new Encoding(LineCode.NONE, false, true), 0);
        Bits text = Texts.view("0".repeat(900) + "1" + "0".repeat(900));
        assertThat(members.next(text, 0, text.end(), 0, Cursor.START)).isEqualTo(Cursor.ofRun(1, 900));
    }
}
