package dev.bitsift.internal.bits;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A pattern's bits as words, first bit highest. Every position outside the pattern reads as a wildcard. */
public final class Needle {
    public static final int MAX_LENGTH = 1 << 20;

    private final long[] ones;
    private final long[] fixed;
    private final int length;
    private final int oneCount;
    private final int fixedCount;

    /** The words that hold a fixed bit, so that a comparison leaps over gaps. */
    private final int[] fixedWords;

    private Needle(long[] ones, long[] fixed, int length) {
        this.ones = ones;
        this.fixed = fixed;
        this.length = length;
        oneCount = bitCount(ones);
        fixedCount = bitCount(fixed);
        int[] words = new int[fixed.length];
        int count = 0;
        for (int i = 0; i < fixed.length; i++) {
            if (fixed[i] != 0) {
                words[count++] = i;
            }
        }
        fixedWords = Arrays.copyOf(words, count);
    }

    /** From the characters 0, 1 and ?. */
    public static Needle of(CharSequence bits) {
        int length = checkLength(bits.length());
        long[] ones = new long[(length + 63) >>> 6];
        long[] fixed = new long[ones.length];
        for (int i = 0; i < length; i++) {
            char c = bits.charAt(i);
            ones[i >>> 6] |= (c == '1' ? Long.MIN_VALUE : 0) >>> i;
            fixed[i >>> 6] |= (c != '?' ? Long.MIN_VALUE : 0) >>> i;
        }
        return new Needle(ones, fixed, length);
    }

    /** A copy of the whole view. */
    public static Needle of(Bits bits) {
        int length = checkLength(bits.end() - bits.start());
        long[] ones = new long[(length + 63) >>> 6];
        long[] fixed = new long[ones.length];
        for (int i = 0; i < ones.length; i++) {
            fixed[i] = -1L << Math.max(0, 64 * (i + 1) - length);
            ones[i] = bits.word(bits.start() + 64L * i) & fixed[i];
        }
        return new Needle(ones, fixed, length);
    }

    static int checkLength(long length) {
        if (length < 1 || length > MAX_LENGTH) {
            throw new IllegalArgumentException("a pattern has 1 to " + MAX_LENGTH + " bits, not " + length);
        }
        return (int) length;
    }

    public int length() {
        return length;
    }

    /** The number of bytes that the pattern touches at its worst shift. */
    public int shiftedBytes() {
        return (length + 14) >>> 3;
    }

    /** 0 or 1; 0 for a wildcard. */
    public int bit(int index) {
        return (int) ((ones[index >>> 6] << index) >>> 63);
    }

    public char charAt(int index) {
        return fixed(index) < 0 ? (char) ('0' + bit(index)) : '?';
    }

    /** Of the 64 positions from {@code from}, which may be negative, those that must be 1. */
    public long ones(int from) {
        return word(ones, from);
    }

    /** Of the 64 positions from {@code from}, which may be negative, those that are not wildcards. */
    public long fixed(int from) {
        return word(fixed, from);
    }

    private static long word(long[] words, int from) {
        int index = from >> 6;
        long high = index >= 0 && index < words.length ? words[index] : 0;
        long low = index >= -1 && index + 1 < words.length ? words[index + 1] : 0;
        return (high << from) | (low >>> 1 >>> ~from);
    }

    public int oneCount() {
        return oneCount;
    }

    public int fixedCount() {
        return fixedCount;
    }

    private static int bitCount(long[] words) {
        int count = 0;
        for (long word : words) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** Whether under a quarter of the fixed bits are ones, or zeros. The text is then likely to be skewed too. */
    public boolean isSkewed() {
        return 4 * Math.min(oneCount(), fixedCount() - oneCount()) < fixedCount();
    }

    public boolean hasWildcards() {
        return fixedCount() < length;
    }

    /** The complement; wildcards stay. */
    public Needle inverted() {
        long[] flipped = new long[ones.length];
        for (int i = 0; i < flipped.length; i++) {
            flipped[i] = ones[i] ^ fixed[i];
        }
        return new Needle(flipped, fixed, length);
    }

    /** Positions {@code [from, to)} as they are, and wildcards before them. */
    public Needle only(int from, int to) {
        long[] keptFixed = new long[(to + 63) >>> 6];
        long[] keptOnes = new long[keptFixed.length];
        for (int i = from >>> 6; i < keptFixed.length; i++) {
            keptFixed[i] = fixed[i] & (-1L >>> Math.max(0, from - 64 * i)) & (-1L << Math.max(0, 64 * (i + 1) - to));
            keptOnes[i] = ones[i] & keptFixed[i];
        }
        return new Needle(keptOnes, keptFixed, to);
    }

    /** The pattern's share of ones, kept away from 0 and 1. It stands in for that of the text, which is unknown. */
    public double shareOfOnes() {
        return (oneCount() + 2.0) / (fixedCount() + 4.0);
    }

    /** How many fixed bits differ from the text at {@code start}. Stops counting once past {@code limit}. */
    public int errors(Bits text, long start, int limit) {
        int errors = 0;
        for (int n = 0; n < fixedWords.length && errors <= limit; n++) {
            int i = fixedWords[n];
            errors += Long.bitCount((text.word(start + 64L * i) ^ ones[i]) & fixed[i]);
        }
        return errors;
    }

    /** The first position from {@code from} on that differs from the text at {@code start}, or {@code to} or more. */
    public int firstMismatch(Bits text, long start, int from, int to) {
        for (int i = from; i < to; i += 64) {
            long differing = (text.word(start + i) ^ ones(i)) & fixed(i);
            if (differing != 0) {
                return i + Long.numberOfLeadingZeros(differing);
            }
        }
        return to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Needle that
                && length == that.length
                && Arrays.equals(ones, that.ones)
                && Arrays.equals(fixed, that.fixed);
    }

    @Override
    public int hashCode() {
        return Objects.hash(length, Arrays.hashCode(ones), Arrays.hashCode(fixed));
    }
}
