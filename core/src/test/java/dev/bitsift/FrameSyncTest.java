package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitsift.internal.frames.Framing;
import dev.bitsift.internal.frames.SampleStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Examples of the rules, and the life cycle. The verify module holds the rules to an oracle. */
class FrameSyncTest {
    private final FrameSync.Builder builder =
            FrameSync.builder(Texts.builder("0xE4").alsoInverted(true).build(), 16);
    private final List<String> frames = new ArrayList<>();

    private boolean record(byte[] frame, long offset, int pattern, boolean inverted, int errors, boolean missed) {
        return frames.add(offset + " " + HexFormat.of().formatHex(frame) + (inverted ? " inverted" : "")
                + (missed ? " missed by " + errors : ""));
    }

    private static BitText hex(String digits) {
        return BitText.wrap(HexFormat.of().parseHex(digits.replace(" ", "")));
    }

    @Test
    void reportsAFrameAsSoonAsItIsConfirmedAndWhole() {
        FrameSync sync = builder.build(this::record);
        sync.feed(hex("00 e401"));
        assertThat(frames).isEmpty();
        assertThat(sync.isLocked()).isFalse();
        sync.feed(hex("e4"));
        assertThat(frames).containsExactly("8 e401");
        assertThat(sync.isLocked()).isTrue();
        sync.feed(hex("02 e4"));
        sync.finish();
        assertThat(frames).containsExactly("8 e401", "24 e402");
        assertThat(sync.lockLosses()).isZero();
    }

    @Test
    @Tag("slow")
    void warmingUpAmidAStreamCallsNoHandlerAndLosesNothing() {
        FrameSync sync = builder.build(this::record);
        sync.feed(hex("00 e401 e4"));
        sync.warmUp();
        assertThat(List.of(sync.position(), sync.frames(), sync.candidates())).containsExactly(32L, 1L, 1L);
        sync.feed(hex("02"));
        assertThat(frames).containsExactly("8 e401", "24 e402");
    }

    @ParameterizedTest
    @CsvSource({"1, false", "8, true"})
    void theSampleForWarmingUpReachesEveryState(int alignment, boolean lsbFirst) {
        BitFinder finder = Texts.builder("0x1ACFFC1D")
                .alsoInverted(true)
                .alignment(alignment)
                .build();
        FrameSync sync = FrameSync.builder(finder, 2048).flywheel(1).build(this::record);
        byte[] sample = SampleStream.of(
                finder.members(), alignment, new Framing(LineCode.NONE, 2048, 0, 2, 0, 0, null, null, false), lsbFirst);
        sync.feed(BitText.wrap(sample, lsbFirst ? BitOrder.LSB_FIRST : BitOrder.MSB_FIRST));
        assertThat(frames)
                .anyMatch(frame -> frame.matches("\\d+ 1acffc1d\\w+"))
                .anyMatch(frame -> frame.endsWith("inverted"))
                .anyMatch(frame -> frame.endsWith("missed by 1"));
        assertThat(sync.lockLosses()).isGreaterThan(10);
        // Some candidates fail the check, and so give no lock to lose.
        assertThat(sync.candidates()).isGreaterThan(sync.lockLosses() + 1);
    }

    @Test
    void holdsLockOverADamagedSyncAndRecoversFromAChangeOfPolarity() {
        FrameSync sync = builder.flywheel(1).build(this::record);
        sync.feed(hex("e401 e402 e703 e404 1bfa 1bf9"));
        assertThat(frames)
                .containsExactly(
                        "0 e401", "16 e402", "32 e703 missed by 2", "48 e404", "64 e405 inverted", "80 e406 inverted");
        assertThat(List.of(sync.frames(), sync.missedFrames(), sync.lockLosses()))
                .containsExactly(6L, 1L, 1L);
    }

    @Test
    void findsTheFramesThatTheFlywheelWasRunningPastAtTheEnd() {
        FrameSync sync = builder.flywheel(9).build(this::record);
        sync.feed(hex("e401 e402 00 e403 e404"));
        assertThat(frames).hasSize(2);
        sync.finish();
        assertThat(frames).containsExactly("0 e401", "16 e402", "40 e403", "56 e404");
    }

    /** A long chunk is read in place, and only its end is kept. */
    @Test
    void theEndOfALongChunkIsStillThereAtTheFinish() {
        FrameSync sync = builder.flywheel(9).build(this::record);
        sync.feed(hex("0000"));
        sync.feed(hex("00".repeat(1998) + "e401 e402 00 e403 e404"));
        sync.finish();
        assertThat(frames).containsExactly("16000 e401", "16016 e402", "16040 e403", "16056 e404");
    }

    @Test
    void aLengthFieldCountsBytesByDefault() {
        List<Integer> lengths = new ArrayList<>();
        FrameSync.builder(Texts.finder("0xE4"), 99)
                .lengthField(0, 8)
                .buildWithListener(frame -> lengths.add(frame.length()))
                .feed(hex("e4 02 0000 00"));
        assertThat(lengths).containsExactly(32);
    }

    @Test
    void aMissedSyncNearTheEndIsComparedWithThePatternsThatFit() {
        FrameSync sync = FrameSync.builder(Texts.finder("0xE4", "0xFFE400"), 8)
                .flywheel(1)
                .build(this::record);
        sync.feed(hex("e4 e4 ff e4 01"));
        sync.finish();
        assertThat(frames).endsWith("16 ff missed by 1", "24 e4");
        sync.reset();
        sync.feed(hex("e4 e4 ff e4"));
        sync.finish();
        assertThat(frames).endsWith("16 ff missed by 4", "24 e4");
    }

    @Test
    void syncsThatAreEachOthersComplementsLockUpright() {
        FrameSync sync = FrameSync.builder(
                        Texts.builder("0x47", "0xB8").alsoInverted(true).build(), 16)
                .build(this::record);
        sync.feed(hex("b801 4702 4703"));
        assertThat(frames).containsExactly("0 b801", "16 4702", "32 4703");
    }

    @Test
    void aSyncThatOverlapsItselfLocksWhereItFitsBest() {
        String word = "0000" + "1100".repeat(7) + "00000000";
        FrameSync sync = FrameSync.builder(Texts.builder(word).maxErrors(4).build(), 2080)
                .build(this::record);
        sync.feed(Texts.of("0".repeat(104) + (word + "0".repeat(2040)).repeat(3)));
        assertThat(frames).map(frame -> frame.split(" ", -1)[0]).containsExactly("104", "2184", "4264");
    }

    @Test
    void countsTheSyncsThatDidNotLock() {
        FrameSync sync = builder.build(this::record);
        sync.feed(hex("e4 00 00 e4 00 00"));
        assertThat(List.of(sync.candidates(), sync.frames())).containsExactly(2L, 0L);
        sync.reset();
        assertThat(sync.candidates()).isZero();
    }

    @Test
    void patternsThatMatchTogetherAreOneCandidateForALockAndOneEachForBursts() {
        BitFinder finder = Texts.builder("0xE4", "111001?0").alsoInverted(true).build();
        FrameSync locking = FrameSync.builder(finder, 16).build(this::record);
        FrameSync bursts = FrameSync.builder(finder, 16).lengthField(0, 4).buildWithListener(frame -> true);
        locking.feed(hex("1b 00 00 e4 00 00"));
        bursts.feed(hex("1b 00 00 e4 00 00"));
        assertThat(List.of(locking.candidates(), bursts.candidates())).containsExactly(2L, 4L);
    }

    /** The check of the sync at 0 rules out the one at 100, and no other. */
    @Test
    void aFailedCheckWithSlipsHidesNoOtherSync() {
        for (int first = 21; first < 50; first++) {
            StringBuilder text = new StringBuilder("0".repeat(400));
            for (int at : new int[] {0, 100, first, first + 100, first + 240}) {
                text.replace(at, at + 8, "11100100");
            }
            frames.clear();
            FrameSync.builder(Texts.finder("0xE4"), 100)
                    .confirm(3)
                    .slip(40)
                    .build(this::record)
                    .feed(Texts.of(text.toString()));
            assertThat(frames).hasSize(3).first().asString().startsWith(first + " ");
        }
    }

    @Test
    void aMissedFrameThatTheEndCutsShortIsLeftOut() {
        FrameSync sync =
                FrameSync.builder(Texts.finder("0xE4"), 32).flywheel(1).slip(12).build(this::record);
        sync.feed(hex("e4000001 e4000002 00000e40").slice(0, 92));
        sync.finish();
        assertThat(frames).containsExactly("0 e4000001", "32 e4000002");
    }

    @ParameterizedTest
    @CsvSource({"11111110", "00000001"})
    void anNrzSyncNeedsItsReferenceLevelInANewStream(String levels) {
        FrameSync sync = FrameSync.builder(
                        Texts.builder("0x7E").code(LineCode.NRZI).build(), 8)
                .confirm(1)
                .build(this::record);
        sync.feed(Texts.of(levels + "01010101"));
        assertThat(sync.candidates()).isZero();
    }

    @Test
    void ignoresChunksFromAStopUntilAReset() {
        FrameSync sync = builder.build((frame, offset, pattern, inverted, errors, missed) -> false);
        assertThat(sync.feed(hex("e401".repeat(1000)))).isFalse();
        assertThat(sync.feed(hex("e401"))).isFalse();
        sync.finish();
        assertThat(sync.frames()).isEqualTo(1);
        assertThatIllegalStateException().isThrownBy(() -> sync.feed(hex("00")));
        sync.reset();
        assertThat(sync.feed(hex("e401"))).isTrue();
        assertThat(List.of(sync.frames(), sync.position())).containsExactly(0L, 16L);
    }

    @Test
    void aHandlerThatThrowsStopsIt() {
        FrameSync sync = builder.build((frame, offset, pattern, inverted, errors, missed) ->
                record(frame, offset, pattern, inverted, errors, missed) && 1 / offset == 0);
        assertThatThrownBy(() -> sync.feed(hex("e401".repeat(1000)))).isInstanceOf(ArithmeticException.class);
        assertThat(sync.feed(hex("e401"))).isFalse();
        sync.reset(1L << 62);
        sync.feed(hex("00"));
        sync.feed(hex("e402 e4"));
        assertThat(frames).containsExactly("0 e401", ((1L << 62) + 8) + " e402");
    }

    /** Testing each sync's due positions afresh would take 10^11 steps, and so never end. */
    @Test
    void runsOfSyncsJustShortOfConfirmAreReadOnce() {
        int run = 300_000;
        FrameSync sync =
                FrameSync.builder(Texts.finder("1"), 1).confirm(run + 1).build(this::record);
        sync.feed(Texts.of(("1".repeat(run) + "0").repeat(3)));
        sync.finish();
        assertThat(frames).isEmpty();
    }

    @Test
    void refusesWhatCannotWork() {
        BitFinder finder = Texts.builder("1").alignment(8).build();
        assertRefused(() -> FrameSync.builder(finder, 0), "the frame length in bits is 1 to 268435456, not 0");
        assertRefused(() -> builder.before(17), "before the sync is 0 to 16, not 17");
        assertRefused(() -> builder.confirm(0), "confirm is 1 to");
        assertRefused(() -> builder.flywheel(-1), "flywheel is 0 to");
        assertRefused(() -> builder.build(this::record).reset(-1), "a stream position is 0 to");
        assertRefused(() -> builder.flywheel(FrameSync.MAX_SPAN).build(this::record), "(2 + 268435456) * 16");
        assertRefused(() -> FrameSync.builder(finder, 12).build(this::record), "not a multiple of the alignment, 8");
    }

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }
}
