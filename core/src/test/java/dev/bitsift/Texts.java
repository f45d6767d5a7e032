package dev.bitsift;

import dev.bitsift.internal.bits.Bits;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Texts and finders written as characters. */
public final class Texts {
    private Texts() {}

    /** The bits of the last byte that the text leaves over are ones. */
    public static BitText of(String bits) {
        return BitText.wrap(bytes(bits)).slice(0, bits.length());
    }

    private static byte[] bytes(String bits) {
        byte[] bytes = new byte[(bits.length() + 7) / 8];
        Arrays.fill(bytes, (byte) -1);
        for (int i = 0; i < bits.length(); i++) {
            bytes[i / 8] ^= (byte) ((~bits.charAt(i) & 1) << (7 - i % 8));
        }
        return bytes;
    }

    public static String bits(BitText text) {
        return LongStream.range(0, text.length())
                .mapToObj(i -> Long.toString(text.bits(i, 1)))
                .collect(Collectors.joining());
    }

    public static String random(int length, long seed) {
        return new Random(seed).ints(length, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining());
    }

    public static byte[] randomBytes(int length, long seed) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    public static BitFinder.Builder builder(String... patterns) {
        return BitFinder.builder(Stream.of(patterns).map(BitPattern::parse).toList());
    }

    public static BitFinder finder(String... patterns) {
        return builder(patterns).build();
    }

    /** A handler that adds each offset to the list. */
    public static MatchHandler into(List<Long> offsets) {
        return (offset, pattern, inverted, errors) -> offsets.add(offset);
    }

    public static String repeated(String period, int length) {
        return period.repeat(length / period.length() + 1).substring(0, length);
    }

    public static String flipped(String bits, int at) {
        return bits.substring(0, at) + (char) (bits.charAt(at) ^ 1) + bits.substring(at + 1);
    }

    /** The internal view of a text. */
    public static Bits view(String bits) {
        byte[] bytes = bytes(bits);
        return Bits.of(bytes, 0, bytes.length, false).narrow(0, bits.length());
    }
}
