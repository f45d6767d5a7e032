package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitsift.BitPacker.Format;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BitPackerTest {
    @ParameterizedTest
    @CsvSource({
        "UNPACKED, 0001FE03, 0101",
        "INT8, 007F80FF01, 11001",
        "FLOAT32, 0000803F000080BF, 10",
        "DIBITS, 0102FC07, 01100011",
        "NEGATED_DIBITS, 0102FC07, 11001001",
        "SWAP16, 01C0, 1100000000000001",
        "SWAP32, 0100F080, 10000000111100000000000000000001"
    })
    void packsEachFormat(Format format, String hex, String bits) {
        assertThat(Texts.bits(new BitPacker(format).pack(HexFormat.of().parseHex(hex))))
                .isEqualTo(bits);
    }

    @ParameterizedTest
    @EnumSource
    void neitherCutsNorStorageMatter(Format format) {
        byte[] bytes = Texts.randomBytes(20_000, 1);
        ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length).put(bytes);
        Random random = new Random(2);
        BitPacker packer = new BitPacker(format);
        for (int maxChunk : new int[] {6, 100, 15_000}) {
            StringBuilder bits = new StringBuilder();
            for (int at = 0, size; at < bytes.length; at += size) {
                size = Math.min(random.nextInt(maxChunk), bytes.length - at);
                ByteBuffer buffer = (random.nextBoolean()
                                ? direct
                                : ByteBuffer.wrap(bytes).asReadOnlyBuffer())
                        .limit(at + size)
                        .position(at);
                bits.append(Texts.bits(random.nextBoolean() ? packer.pack(bytes, at, size) : packer.pack(buffer)));
                assertThat(buffer.position()).isEqualTo(at);
            }
            packer.finish();
            assertThat(bits.toString()).isEqualTo(oneAtATime(format, bytes));
        }
    }

    private static String oneAtATime(Format format, byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        StringBuilder bits = new StringBuilder();
        while (in.hasRemaining()) {
            bits.append(
                    switch (format) {
                        case UNPACKED -> lowBits(in.get(), 1);
                        case INT8 -> in.get() >= 0 ? "1" : "0";
                        case FLOAT32 -> in.getFloat() >= 0 ? "1" : "0";
                        case DIBITS -> lowBits(in.get(), 2);
                        case NEGATED_DIBITS -> lowBits(in.get() ^ 2, 2);
                        case SWAP16 -> lowBits(in.getShort(), 16);
                        case SWAP32 -> lowBits(in.getInt(), 32);
                    });
        }
        return bits.toString();
    }

    private static String lowBits(long value, int count) {
        return Long.toBinaryString(value | Long.MIN_VALUE).substring(64 - count);
    }

    @Test
    void warmingUpKeepsTheLastResultAndTheCarriedBytes() {
        BitPacker packer = new BitPacker(BitPacker.Format.SWAP16);
        BitText result = packer.pack(new byte[] {1, 2, 3});
        packer.warmUp();
        assertThat(result.bits(0, 16)).isEqualTo(0x0201);
        assertThat(packer.pack(new byte[] {4}).bits(0, 16)).isEqualTo(0x0403);
    }

    @Test
    void zeroOfEitherSignIsAOneAndNanAZero() {
        int[] ones = {0, 0x80000000, 1, 0x7F7FFFFF, 0x7F800000};
        int[] zeros = {0x80000001, 0xFF800000, 0x7F800001, 0x7FC00000, 0xFFC00000, 0xFFFFFFFF};
        // Eleven values in turn put each at every place of a group, and the array is longer than one pass.
        float[] floats = new float[11 * 200];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = Float.intBitsToFloat(i % 11 < 5 ? ones[i % 11] : zeros[i % 11 - 5]);
        }
        BitPacker packer = new BitPacker(Format.FLOAT32);
        assertThat(Texts.bits(packer.pack(floats))).isEqualTo("11111000000".repeat(200));
        assertThat(Texts.bits(packer.pack(floats, 3, 4))).isEqualTo("1100");
    }

    @Test
    void aLastWordThatIsCutShortIsAnErrorAndIsKept() {
        BitPacker packer = new BitPacker(Format.SWAP16);
        assertThat(packer.pack(new byte[] {1, 2, 3}).toByteArray()).containsExactly(2, 1);
        assertThatIllegalStateException()
                .isThrownBy(packer::finish)
                .withMessage("the last word is cut short: it has 1 of its 2 bytes");
        assertThat(packer.pack(new byte[] {4, 5}).toByteArray()).containsExactly(4, 3);
        packer.reset();
        assertThat(packer.pack(new byte[] {6, 7}).toByteArray()).containsExactly(7, 6);
    }

    @Test
    void refusesWhatItCannotPack() {
        assertThatIllegalStateException()
                .isThrownBy(() -> new BitPacker(Format.INT8).pack(new float[1]))
                .withMessageContaining("FLOAT32");
        BitPacker packer = new BitPacker(Format.FLOAT32);
        assertThatThrownBy(() -> packer.pack(new byte[4], 1, 4)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> packer.pack(new float[4], 1, 4)).isInstanceOf(IndexOutOfBoundsException.class);
        packer.pack(new byte[3]);
        assertThatIllegalStateException()
                .isThrownBy(() -> packer.pack(new float[1]))
                .withMessageContaining("3 of its 4 bytes");
        assertThatIllegalStateException().isThrownBy(packer::finish).withMessageStartingWith("the last float");
    }
}
