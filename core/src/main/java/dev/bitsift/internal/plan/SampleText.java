package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;

/** Text for warming up: random bytes with a pattern planted in them, in every kind of storage. */
public final class SampleText {
    private static final int BYTES = 4096;
    private static final int PLANTS = 3;

    private SampleText() {}

    public static List<Bits> around(Needle needle, boolean lsbFirst) {
        byte[] bytes = new byte[BYTES + (PLANTS + 1) * needle.shiftedBytes()];
        new Random(needle.length()).nextBytes(bytes);
        for (int plant = 0; plant < PLANTS; plant++) {
            long start = 8L * bytes.length * plant / (PLANTS + 1) + 1021L * plant + 3;
            for (int i = 0; i < needle.length(); i++) {
                int at = (int) ((start + i) >>> 3);
                int bit = 1 << (lsbFirst ? (start + i) & 7 : ~(start + i) & 7);
                bytes[at] = (byte) (needle.bit(i) == 1 ? bytes[at] | bit : bytes[at] & ~bit);
            }
        }
        return List.of(
                Bits.of(bytes, 0, bytes.length, lsbFirst),
                Bits.of(ByteBuffer.allocateDirect(bytes.length).put(bytes).flip(), lsbFirst),
                Bits.of(ByteBuffer.wrap(bytes).asReadOnlyBuffer(), lsbFirst));
    }
}
