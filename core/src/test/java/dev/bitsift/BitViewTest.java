package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitsift.internal.bits.Bits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BitViewTest {
    private final BitFinder finder =
            BitFinder.builder(BitPattern.parse("0xA53")).engine(Engine.SCALAR).build();

    private static List<ByteBuffer> buffers(byte[] bytes) {
        ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
        return List.of(
                ByteBuffer.wrap(bytes),
                ByteBuffer.allocate(bytes.length + 3)
                        .position(3)
                        .slice()
                        .put(bytes)
                        .flip(),
                ByteBuffer.wrap(bytes).asReadOnlyBuffer(),
                direct.duplicate().order(ByteOrder.LITTLE_ENDIAN),
                direct.asReadOnlyBuffer());
    }

    @ParameterizedTest
    @EnumSource(BitOrder.class)
    void eachWrapShowsJustTheNewBytesAndLeavesTheBufferAlone(BitOrder order) {
        BitView view = new BitView(order);
        for (int size : new int[] {9, 200_000, 12, 2048 + 9, 2049 + 9, 65_536 + 9, 65_537 + 9, 100}) {
            byte[] bytes = Texts.randomBytes(size, size);
            BitText expected = BitText.wrap(bytes, 5, size - 9, order);
            long[] matches = finder.findAll(expected).toArray();
            assertThat(finder.findAll(view.wrap(bytes, 5, size - 9)).toArray()).isEqualTo(matches);
            for (ByteBuffer buffer : buffers(bytes)) {
                BitText text = view.wrap(buffer.position(5).limit(size - 4));
                assertThat(finder.findAll(text).toArray()).isEqualTo(matches);
                assertThat(text.toByteArray()).isEqualTo(expected.toByteArray());
                assertThat(List.of(buffer.position(), buffer.limit())).containsExactly(5, size - 4);
            }
        }
    }

    @Test
    void aBadRangeIsRefusedAndKeepsTheText() {
        BitView view = new BitView(BitOrder.MSB_FIRST);
        BitText text = view.wrap(new byte[] {1, 2});
        assertThatThrownBy(() -> view.wrap(new byte[4], 3, 2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(text.bits(0, 16)).isEqualTo(0x0102);
    }

    @Test
    void aPieceOfABorrowedBufferIsCopiedAfreshAfterEachWrap() {
        Bits bits = Bits.of(new byte[0], 0, 0, false);
        for (int seed = 0; seed < 2; seed++) {
            byte[] bytes = Texts.randomBytes(1000, seed);
            bits.borrow(ByteBuffer.wrap(bytes).asReadOnlyBuffer());
            for (int from : new int[] {100, 150, 200, 201, 900, 99, 100}) {
                int index = bits.expose(from, from + 100);
                assertThat(Arrays.copyOfRange((byte[]) bits.source(), index, index + 100))
                        .isEqualTo(Arrays.copyOfRange(bytes, from, from + 100));
            }
        }
    }
}
