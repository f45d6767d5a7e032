package dev.bitsift.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import org.junit.jupiter.api.Test;

class MemberComparisonTest {
    private final MemberComparison zeros = new MemberComparison(Needle.of("0".repeat(1000)));

    private static Bits zerosWithAOneAt(int bit) {
        byte[] bytes = new byte[500];
        bytes[bit / 8] = (byte) (0x80 >>> (bit % 8));
        return Bits.of(bytes, 0, bytes.length, false);
    }

    /** The run given here is false, which shows that its bits are not read again. */
    @Test
    void aRunOfTheSamePeriodIsTrusted() {
        Bits text = zerosWithAOneAt(700);
        assertThat(zeros.agreeing(text, 10, Cursor.ofRun(1, 701))).isEqualTo(1000);
        assertThat(zeros.agreeing(text, 10, Cursor.ofRun(1, 700))).isEqualTo(690);
        assertThat(zeros.agreeing(text, 10, Cursor.ofRun(2, 701))).isEqualTo(690);
    }

    @Test
    void onlyALongAgreementThatReachesFurtherReplacesTheRun() {
        long run = Cursor.ofRun(1, 900);
        assertThat(zeros.remember(run, 400, 513)).isEqualTo(Cursor.ofRun(1, 913));
        assertThat(zeros.remember(run, 400, 512)).isEqualTo(run);
        assertThat(zeros.remember(run, 10, 600)).isEqualTo(run);
        assertThat(zeros.remember(Cursor.ofRun(2, 900), 10, 600)).isEqualTo(Cursor.ofRun(1, 610));
    }

    @Test
    void aCursorHoldsTheLargestOfEverything() {
        long end = 8L * Integer.MAX_VALUE;
        long cursor = Cursor.withMember(Cursor.ofRun(Cursor.MAX_PERIOD, end), 2047);
        assertThat(Cursor.member(cursor)).isEqualTo(2047);
        assertThat(Cursor.runEnd(cursor, Cursor.MAX_PERIOD)).isEqualTo(end);
        assertThat(Cursor.member(Cursor.withMember(cursor, Cursor.NO_MEMBER))).isEqualTo(Cursor.NO_MEMBER);
    }
}
