package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class FramingRulesTest {
    private static final BitFinder PLAIN = Texts.finder("0xEB90");
    private static final BitFinder QPSK = Texts.builder("0xEB90").qpsk(true).build();

    private static void refuses(BitFinder finder, int length, UnaryOperator<FrameSync.Builder> options, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> options.apply(FrameSync.builder(finder, length)).buildWithListener(frame -> true))
                .withMessageContaining(cause);
    }

    @Test
    void aLengthFieldHasNoLock() {
        refuses(PLAIN, 99, options -> options.lengthField(0, 8).confirm(2), "do not apply");
        refuses(PLAIN, 99, options -> options.lengthField(0, 8).flywheel(1), "do not apply");
        refuses(PLAIN, 99, options -> options.lengthField(0, 8).slip(1), "do not apply");
    }

    @Test
    void aLengthFieldMustBeAbleToGiveAFrame() {
        refuses(PLAIN, 99, options -> options.lengthField(0, 33), "width in bits is 1 to 32, not 33");
        refuses(PLAIN, 23, options -> options.lengthField(0, 8), "at least 24");
        refuses(PLAIN, 28, options -> options.lengthField(0, 8).lengthAdd(5), "at least 29");
        refuses(PLAIN, 99, options -> options.lengthField(0, 1).lengthAdd(-9), "end before its length field");
        refuses(PLAIN, 99, options -> options.lengthUnit(8), "need a length field");
        refuses(PLAIN, 99, options -> options.lengthAdd(0), "need a length field");
    }

    @Test
    void qpskFramesAreWholeSymbols() {
        refuses(QPSK, 25, options -> options, "the frame length must be even, not 25");
        refuses(QPSK, 24, options -> options.before(3), "before the sync must be even, not 3");
    }

    @Test
    void theSpanCountsTheCapturesBits() {
        BitFinder manchester = Texts.builder("0xEB90").code(LineCode.MANCHESTER).build();
        refuses(manchester, 1 << 27, options -> options, "bits of the capture, not (2 + 0) * 268435456");
        refuses(PLAIN, 1 << 27, options -> options.slip(1), "(length + slip)");
        refuses(PLAIN, 1 << 26, options -> options.soft(BitPacker.Format.INT8), "67108864 soft values");
        refuses(PLAIN, 24, options -> options.slip(24), "the slip in bits is 0 to 23");
    }

    @Test
    void aRefusalSpeaksOfSlipsAndTheCaptureOnlyWhereTheyCount() {
        refuses(PLAIN, 1 << 27, options -> options.confirm(3), "* length is at most 268435456 bits, not");
        BitFinder.Builder aligned = Texts.builder("0xEB90").alignment(8);
        refuses(aligned.build(), 18, options -> options, "18 bits, is not a multiple");
        refuses(aligned.code(LineCode.MANCHESTER).build(), 18, options -> options, "36 bits of the capture, is not");
    }

    @Test
    void aStoppedSoftSynchronizerIgnoresChunksWhereverItStopped() {
        FrameSync sync = FrameSync.builder(Texts.finder("0xFF"), 16)
                .soft(BitPacker.Format.FLOAT32)
                .buildWithListener(frame -> false);
        assertThat(sync.feedSoft(new byte[2])).isTrue();
        assertThat(sync.feedSoft(new byte[99_998])).isFalse();
        assertThat(sync.feedSoft(new float[4])).isFalse();
    }

    @Test
    void aFloatThatIsCutShortIsNoErrorAfterAStop() {
        FrameSync sync = FrameSync.builder(Texts.finder("0xFF"), 16)
                .soft(BitPacker.Format.FLOAT32)
                .buildWithListener(frame -> false);
        assertThat(sync.feedSoft(new byte[401])).isFalse();
        assertThatNoException().isThrownBy(sync::finish);
    }

    @Test
    void floatsCannotFollowPartOfOne() {
        FrameSync sync =
                FrameSync.builder(PLAIN, 24).soft(BitPacker.Format.FLOAT32).buildWithListener(frame -> true);
        sync.feedSoft(new byte[7]);
        assertThatIllegalStateException()
                .isThrownBy(() -> sync.feedSoft(new float[1]))
                .withMessageContaining("only 3 of its 4 bytes");
    }

    @Test
    void softAndHardInputDoNotMix() {
        refuses(PLAIN, 24, options -> options.soft(BitPacker.Format.UNPACKED), "UNPACKED holds only hard bits");
        FrameSync.Builder options = FrameSync.builder(PLAIN, 24);
        FrameSync hard = options.buildWithListener(frame -> true);
        FrameSync soft = options.soft(BitPacker.Format.INT8).buildWithListener(frame -> true);
        assertThatIllegalStateException()
                .isThrownBy(() -> hard.feedSoft(new byte[1]))
                .withMessageContaining("soft()");
        assertThatIllegalStateException()
                .isThrownBy(() -> soft.feed(Texts.of("1")))
                .withMessageContaining("feedSoft");
        assertThatIllegalStateException()
                .isThrownBy(() -> soft.feedSoft(new float[1]))
                .withMessageContaining("INT8");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> options.build((frame, offset, pattern, inverted, errors, missed) -> true))
                .withMessageContaining("buildWithListener");
    }
}
