package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BitTextTest {
    private final byte[] bytes = {0x01, 0x23, (byte) 0xC5};

    @Test
    void readsEitherBitOrder() {
        assertThat(Texts.bits(BitText.wrap(bytes, 1, 1))).isEqualTo("00100011");
        assertThat(Texts.bits(BitText.wrap(bytes, 1, 1, BitOrder.LSB_FIRST))).isEqualTo("11000100");
        assertThat(BitText.wrap(bytes).slice(4, 24).slice(3, 15).bits(0, 12)).isEqualTo(0b1001_0001_1110);
        assertThat(BitText.wrap(bytes, BitOrder.LSB_FIRST)).hasToString("BitText[24 bits, LSB_FIRST]");
    }

    static Stream<ByteBuffer> buffers() {
        return Stream.of(
                ByteBuffer.allocate(9).position(6).slice(),
                ByteBuffer.allocateDirect(3),
                ByteBuffer.allocateDirect(3).order(ByteOrder.LITTLE_ENDIAN));
    }

    @ParameterizedTest
    @MethodSource("buffers")
    void viewsABufferWithoutCopyingOrChangingIt(ByteBuffer buffer) {
        ByteOrder order = buffer.order();
        buffer.position(1).mark();
        List<BitText> views = List.of(BitText.wrap(buffer), BitText.wrap(buffer.asReadOnlyBuffer()));
        buffer.put(0, bytes);
        assertThat(List.of(buffer.position(), buffer.limit(), buffer.reset().order()))
                .isEqualTo(List.of(1, 3, order));
        buffer.limit(0);
        assertThat(views).allSatisfy(view -> assertThat(Texts.bits(view)).isEqualTo("0010001111000101"));
    }

    @Test
    void copiesWordsAndBitSets() {
        long[] words = {1, Long.MIN_VALUE};
        assertThat(BitText.copyOf(words, 66).bits(62, 4)).isEqualTo(0b0110);
        assertThat(BitText.copyOf(words, 128).bits(0, 64)).isEqualTo(1);
        assertThat(Texts.bits(BitText.copyOf(words, 3, BitOrder.LSB_FIRST))).isEqualTo("100");
        assertThat(Texts.bits(BitText.copyOf(BitSet.valueOf(new byte[] {6}), 70)))
                .isEqualTo("011" + "0".repeat(67));
    }

    @Test
    void copiesOutRealigned() {
        BitText text = BitText.wrap(bytes).slice(4, 22);
        assertThat(text.toByteArray()).containsExactly(0x12, 0x3C, 0x40);
        assertThat(text.toByteArray(BitOrder.LSB_FIRST)).containsExactly(0x48, 0x3C, 0x02);
        assertThat(BitText.wrap(bytes, BitOrder.LSB_FIRST).toByteArray()).containsExactly(0x80, 0xC4, 0xA3);
        assertThat(text.slice(3, 3).toByteArray()).isEmpty();
        byte[] target = {-1, -1, -1, -1};
        assertThat(text.copyTo(4, 15, target, 1)).isEqualTo(2);
        assertThat(target).containsExactly(-1, 0x23, 0xC0, -1);
    }

    @Test
    void refusesWhatLiesOutside() {
        BitText text = BitText.wrap(bytes).slice(1, 20);
        List<Runnable> calls = List.of(
                () -> BitText.wrap(bytes, 2, 2),
                () -> text.slice(0, 20),
                () -> text.slice(5, 4),
                () -> text.bits(-1, 1),
                () -> text.bits(12, 8),
                () -> text.copyTo(0, 20, new byte[3], 0),
                () -> text.copyTo(0, 17, new byte[3], 1),
                () -> BitText.copyOf(new long[1], 65),
                () -> BitText.copyOf(new BitSet(), -1));
        assertThat(calls)
                .allSatisfy(call -> assertThatThrownBy(call::run).isInstanceOf(IndexOutOfBoundsException.class));
        assertThatIllegalArgumentException().isThrownBy(() -> text.bits(0, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> text.bits(0, 65));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitText.copyOf(new BitSet(), 1L << 40))
                .withMessageContaining("at most 17179869056 bits");
    }
}
