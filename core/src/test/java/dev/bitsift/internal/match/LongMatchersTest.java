package dev.bitsift.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.Texts;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Matches that lie just behind a false positive, in ways that random texts hardly ever bring about. */
class LongMatchersTest {
    private static ShiftOrKernel firstWindow(Needle needle) {
        return new ShiftOrKernel(new Window(needle, 0, false));
    }

    /** The pattern splits late in its first byte, so a mismatch beyond the window can earn a shift of under a word. */
    @Test
    void twoWayFindsAMatchInTheSameWordAsAFalsePositive() {
        String pattern = "0000001" + "0".repeat(100);
        Needle needle = Needle.of(pattern);
        Matcher matcher = new TwoWayMatcher(firstWindow(needle), firstWindow(needle), needle, false);
        for (int falsePositive = 0; falsePositive < 100; falsePositive++) {
            for (int distance = 50; distance < 70; distance++) {
                Bits text = Texts.view(
                        "1".repeat(falsePositive) + pattern.substring(0, distance) + pattern + "1".repeat(300));
                assertThat(matcher.first(text, 0, text.end() - pattern.length(), Matcher.NONE))
                        .isEqualTo(falsePositive + distance);
            }
        }
    }

    /** Every even start passes the window. The match at 0 has no differing bit by which to rule others out. */
    @Test
    void fillIsSkippedOnlyByABitInWhichACandidateDiffered() {
        Needle needle = Needle.of("01".repeat(32) + "?".repeat(136) + "1");
        Matcher matcher = new ComparingMatcher(firstWindow(needle), firstWindow(needle), List.of(needle), 0);
        Bits text = Texts.view(Texts.flipped(Texts.flipped("01".repeat(500), 200), 300));
        assertThat(matcher.first(text, 0, 799, Matcher.NONE)).isZero();
        assertThat(matcher.first(text, 1, 799, Matcher.NONE)).isEqualTo(100);
    }
}
