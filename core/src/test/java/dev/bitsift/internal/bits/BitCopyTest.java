package dev.bitsift.internal.bits;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BitCopyTest {
    private final Random random = new Random(1);

    @Test
    void agreesWithACopyOfOneBitAtATime() {
        for (int trial = 0; trial < 10_000; trial++) {
            int from = random.nextInt(20);
            int count = random.nextInt(300);
            int at = random.nextInt(20);
            boolean sourceLsb = random.nextBoolean();
            boolean targetLsb = random.nextBoolean();
            int flip = -random.nextInt(2);
            byte[] bytes = randomBytes((from + count + 7) / 8);
            byte[] target = randomBytes((at + count + 7) / 8 + random.nextInt(2));
            byte[] expected = target.clone();
            for (int i = 0; count > 0 && (i < count || (at + i) % 8 != 0); i++) {
                int bit = i < count ? ((bytes[(from + i) / 8] >> place(from + i, sourceLsb)) ^ flip) & 1 : 0;
                int place = place(at + i, targetLsb);
                expected[(at + i) / 8] = (byte) ((expected[(at + i) / 8] & ~(1 << place)) | (bit << place));
            }
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            Bits source = Bits.of(random.nextBoolean() ? buffer : buffer.asReadOnlyBuffer(), sourceLsb);
            BitCopy.copy(source, from, count, target, at, targetLsb, flip);
            assertArrayEquals(expected, target, "trial " + trial);
        }
    }

    private static int place(int bit, boolean lsbFirst) {
        return lsbFirst ? bit % 8 : 7 - bit % 8;
    }

    private byte[] randomBytes(int size) {
        byte[] bytes = new byte[size];
        random.nextBytes(bytes);
        return bytes;
    }
}
