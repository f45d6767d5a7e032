package dev.bitsift.verify;

import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;

/**
 * Defines what a match is, by reading one bit at a time. It shares no code with the engines. Patterns are strings of
 * {@code 0}, {@code 1} and the wildcard {@code ?}. It is thread-safe, and slow on purpose, taking O(n m) time at worst.
 */
public final class Oracle {
    private Oracle() {}

    /**
     * Finds every match, overlapping ones too.
     *
     * @param pattern the pattern
     * @param text says whether the bit at an offset is 1
     * @param length the number of bits in the text
     * @param maxErrors the most non-wildcard bits that may differ
     * @return the offsets, ascending
     * @throws IllegalArgumentException if the pattern is empty or has another character, or a number is negative
     */
    public static long[] find(String pattern, LongPredicate text, long length, int maxErrors) {
        if (pattern.isEmpty() || !pattern.chars().allMatch(c -> c == '0' || c == '1' || c == '?')) {
            throw new IllegalArgumentException("the oracle takes a pattern of 0, 1 and ?, not \"" + pattern + "\"");
        }
        if (length < 0 || maxErrors < 0) {
            throw new IllegalArgumentException(
                    "the length and the errors are 0 or more, not " + length + " and " + maxErrors);
        }
        LongStream.Builder offsets = LongStream.builder();
        for (long offset = 0; offset + pattern.length() <= length; offset++) {
            int errors = 0;
            for (int i = 0; i < pattern.length() && errors <= maxErrors; i++) {
                if (pattern.charAt(i) == (text.test(offset + i) ? '0' : '1')) {
                    errors++;
                }
            }
            if (errors <= maxErrors) {
                offsets.add(offset);
            }
        }
        return offsets.build().toArray();
    }

    /**
     * Finds every exact match in bytes that are read most significant bit first.
     *
     * @param pattern the pattern
     * @param text the bytes
     * @param length the number of bits in the text
     * @return the offsets, ascending
     * @throws IllegalArgumentException if the pattern is empty or has another character
     * @throws IndexOutOfBoundsException unless {@code 0 <= length <= 8 * text.length}
     */
    public static long[] find(String pattern, byte[] text, long length) {
        Objects.checkFromIndexSize(0, length, 8L * text.length);
        return find(pattern, bit -> ((text[(int) (bit / 8)] >> (7 - bit % 8)) & 1) == 1, length, 0);
    }
}
