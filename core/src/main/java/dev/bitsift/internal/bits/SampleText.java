package dev.bitsift.internal.bits;

import java.util.SplittableRandom;

/** Makes the random bytes and patterns for samples. They are the same in every run. */
public final class SampleText {
    private SampleText() {}

    public static byte[] random(int length) {
        byte[] bytes = new byte[length];
        new SplittableRandom(length).nextBytes(bytes);
        return bytes;
    }

    public static Needle needle(int bits, int seed) {
        byte[] bytes = new byte[(bits + 7) / 8];
        new SplittableRandom(-seed).nextBytes(bytes);
        return Needle.of(Bits.of(bytes, 0, bytes.length, false).narrow(0, bits));
    }

    public static void plant(Needle needle, byte[] bytes, long start, boolean lsbFirst) {
        for (int i = 0; i < needle.length(); i++) {
            int at = (int) ((start + i) >>> 3);
            int bit = 1 << (lsbFirst ? (start + i) & 7 : ~(start + i) & 7);
            bytes[at] = (byte) (needle.bit(i) == 1 ? bytes[at] | bit : bytes[at] & ~bit);
        }
    }
}
