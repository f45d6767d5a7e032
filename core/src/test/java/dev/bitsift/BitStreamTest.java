package dev.bitsift;

import static dev.bitsift.Texts.finder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BitStreamTest {
    private final List<Long> seen = new ArrayList<>();

    private BitStream stream(String... patterns) {
        return finder(patterns).newStream(Texts.into(seen));
    }

    @Test
    @Tag("slow")
    void oneSetBitIsFoundOnceAtEveryChunkSize() {
        byte[] bytes = new byte[16_000];
        bytes[32768 / 8] = (byte) 0x80;
        BitText text = BitText.wrap(bytes);
        BitStream stream = stream("1");
        for (long size = 1; size <= text.length(); size++) {
            seen.clear();
            stream.reset();
            for (long at = 0; at < text.length(); at += size) {
                stream.feed(text, at, Math.min(text.length(), at + size));
            }
            assertThat(seen).as("chunks of %d bits", size).isEqualTo(List.of(32768L));
        }
    }

    @Test
    void chunksThatAreCopiedOrSearchedInPlaceGiveTheSameMatches() {
        Random random = new Random(1);
        byte[] bytes = new byte[20_000];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (random.nextInt(20) == 0 ? random.nextInt() : 0);
        }
        for (int round = 0; round < 48; round++) {
            BitOrder order = round % 3 == 0 ? BitOrder.LSB_FIRST : BitOrder.MSB_FIRST;
            BitText text = round % 4 == 0
                    ? BitText.wrap(ByteBuffer.wrap(bytes).asReadOnlyBuffer(), order)
                    : BitText.wrap(bytes, order);
            BitFinder finder = finder("0".repeat(new int[] {1, 32, 65, 66, 300}[round % 5]));
            BitStream stream = finder.newStream(MatchHandler.IGNORE);
            while (stream.position() < text.length()) {
                long cut = stream.position() + random.nextInt(random.nextBoolean() ? 300 : 4000);
                stream.feed(text, stream.position(), Math.min(text.length(), round % 7 < 4 ? (cut + 7) & -8 : cut));
            }
            assertThat(stream.count()).as("round %d", round).isEqualTo(finder.count(text));
        }
    }

    @Test
    void bitsBeforeTheStreamOrAResetNeverMatch() {
        BitStream stream = stream("0001");
        stream.feed(Texts.of("1"));
        stream.feed(Texts.of("000"));
        stream.reset();
        stream.feed(Texts.of("1"));
        stream.finish();
        assertThat(seen).isEmpty();
    }

    @Test
    void aMatchIsReportedWithItsLastBit() {
        BitStream stream = stream("1101");
        assertThat(stream.feed(Texts.of("000000000110"))).isTrue();
        assertThat(seen).isEmpty();
        stream.feed(Texts.of("1"));
        assertThat(seen).containsExactly(9L);
        assertThat(List.of(stream.position(), stream.count())).containsExactly(13L, 1L);
    }

    @Test
    void aShortMatchWaitsOnlyWhileAnEarlierLongOneIsOpen() {
        BitStream stream = stream("01100", "11");
        stream.feed(Texts.of("11"));
        assertThat(seen).containsExactly(0L);
        stream.feed(Texts.of("011"));
        assertThat(seen).containsExactly(0L);
        stream.feed(Texts.of("00011"));
        assertThat(seen).containsExactly(0L, 2L, 3L);
        stream.finish();
        assertThat(seen).containsExactly(0L, 2L, 3L, 8L);
    }

    @Test
    void staysStoppedOrFinishedUntilAReset() {
        BitStream stream = finder("1").newStream((offset, pattern, inverted, errors) -> !seen.add(offset));
        assertThat(stream.feed(Texts.of("011"))).isFalse();
        assertThat(stream.feed(Texts.of("1"))).isFalse();
        stream.finish();
        assertThatThrownBy(() -> stream.feed(Texts.of("1"))).isInstanceOf(IllegalStateException.class);
        stream.reset(1L << 62);
        stream.feed(Texts.of("01"));
        assertThat(seen).containsExactly(1L, (1L << 62) + 1);
        assertThatIllegalArgumentException().isThrownBy(() -> stream.reset(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> stream.reset((1L << 62) + 1));
    }

    @Test
    void keepsNoReferenceToAChunk() {
        BitStream stream = stream("0x001");
        WeakReference<byte[]> chunk = feedZeros(stream);
        for (int i = 0; i < 10 && chunk.get() != null; i++) {
            System.gc();
        }
        assertThat(chunk.get()).isNull();
        stream.feed(Texts.of("1"));
        assertThat(seen).containsExactly(8000L - 11);
    }

    private static WeakReference<byte[]> feedZeros(BitStream stream) {
        byte[] chunk = new byte[1000];
        stream.feed(BitText.wrap(chunk));
        return new WeakReference<>(chunk);
    }

    /** The long pattern is open, fails in its second word, or completes, while the short one matches within it. */
    @ParameterizedTest
    @ValueSource(ints = {-1, 20, 70, 129, 149})
    void aShortMatchIsHeldBackUntilTheLongOneIsDecided(int wrongBit) {
        String open = "0011" + Texts.random(146, 3).replace("11", "10");
        String text = wrongBit < 0 ? open : Texts.flipped(open, wrongBit);
        BitStream stream = stream(open, "11");
        stream.feed(Texts.of("0".repeat(300)));
        int decided = wrongBit < 0 ? 149 : wrongBit;
        for (int i = 0; i < decided; i++) {
            stream.feed(Texts.of(text.substring(i, i + 1)));
        }
        assertThat(seen).isEmpty();
        stream.feed(Texts.of(text.substring(decided, decided + 1)));
        assertThat(seen).startsWith(wrongBit < 0 ? new Long[] {300L, 302L} : new Long[] {302L});
    }

    @Test
    void atOneOffsetOnlyAnEarlierPatternHoldsAMatchBack() {
        stream("11", "1100").feed(Texts.of("11"));
        assertThat(seen).containsExactly(0L);
        seen.clear();
        stream("1100", "11").feed(Texts.of("11"));
        assertThat(seen).isEmpty();
    }

    @Test
    void aFailedShortPatternHoldsNothingBack() {
        stream("10", "11", "000000").feed(Texts.of("110"));
        assertThat(seen).containsExactly(0L, 1L);
    }

    @Test
    void aResetForgetsHowFarALongPatternHadMatched() {
        String frame = "0011" + Texts.random(596, 3).replace("11", "10");
        BitStream stream = stream(frame, "11");
        stream.feed(Texts.of("0".repeat(1000) + frame.substring(0, 300)));
        stream.reset();
        stream.feed(Texts.of(frame.substring(0, 300)));
        assertThat(seen).isEmpty();
        stream.feed(Texts.of(frame.substring(300)));
        assertThat(seen).startsWith(0L, 2L);
    }
}
