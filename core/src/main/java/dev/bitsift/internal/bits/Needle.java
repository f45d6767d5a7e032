package dev.bitsift.internal.bits;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A pattern's bits as words, first bit highest. Every position outside the pattern reads as a wildcard. Only the words
 * that hold a fixed bit are stored, so a gap costs neither memory nor time.
 */
public final class Needle {
    public static final int MAX_LENGTH = 1 << 20;

    /** The index in the pattern of each stored word, in ascending order. */
    private final int[] places;

    private final long[] ones;
    private final long[] fixed;
    private final int length;
    private final int oneCount;
    private final int fixedCount;

    /** True if every word is stored, so that {@code places[i] == i}. */
    private final boolean gapless;

    private Needle(int[] places, long[] ones, long[] fixed, int length) {
        this.places = places;
        this.ones = ones;
        this.fixed = fixed;
        this.length = length;
        oneCount = bitCount(ones);
        fixedCount = bitCount(fixed);
        gapless = places.length == (length + 63) >>> 6;
    }

    /** Collects the fixed bits of a pattern, from first to last. */
    static final class Builder {
        private int[] places = new int[1];
        private long[] ones = new long[1];
        private long[] fixed = new long[1];
        private int size;

        /** Puts the characters 0, 1 and ? at the positions from {@code from} on. */
        Builder put(int from, CharSequence bits) {
            for (int i = 0; i < bits.length(); i++) {
                long bit = Long.MIN_VALUE >>> (from + i);
                put((from + i) >>> 6, bits.charAt(i) == '1' ? bit : 0, bits.charAt(i) == '?' ? 0 : bit);
            }
            return this;
        }

        private void put(int place, long bits, long mask) {
            if (mask == 0) {
                return;
            }
            if (size == 0 || places[size - 1] != place) {
                if (size == places.length) {
                    places = Arrays.copyOf(places, 2 * size);
                    ones = Arrays.copyOf(ones, 2 * size);
                    fixed = Arrays.copyOf(fixed, 2 * size);
                }
                places[size++] = place;
            }
            ones[size - 1] |= bits & mask;
            fixed[size - 1] |= mask;
        }

        Needle build(int length) {
            return new Needle(
                    Arrays.copyOf(places, size), Arrays.copyOf(ones, size), Arrays.copyOf(fixed, size), length);
        }
    }

    /** Returns the pattern that a string of the characters 0, 1 and ? spells. */
    public static Needle of(CharSequence bits) {
        int length = checkLength(bits.length());
        return new Builder().put(0, bits).build(length);
    }

    /** Returns a pattern that is a copy of the whole view. */
    public static Needle of(Bits bits) {
        int length = checkLength(bits.end() - bits.start());
        Builder builder = new Builder();
        for (int i = 0; i < length; i += 64) {
            builder.put(i >>> 6, bits.word(bits.start() + i), first(length - i));
        }
        return builder.build(length);
    }

    /**
     * Returns a mask of the first {@code count} bits of a word. It is empty if the count is negative, and full if the
     * count is over 64.
     */
    private static long first(int count) {
        return count >= 64 ? -1L : ~(-1L >>> Math.max(0, count));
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

    /** Returns the most bytes that the pattern touches at any shift. */
    public int shiftedBytes() {
        return (length + 14) >>> 3;
    }

    /** Returns the bit at this index, or 0 for a wildcard. */
    public int bit(int index) {
        return (int) ((stored(ones, index >>> 6) << index) >>> 63);
    }

    public char charAt(int index) {
        return fixed(index) < 0 ? (char) ('0' + bit(index)) : '?';
    }

    /** Returns a mask of the bits that must be 1 among the 64 positions from {@code from}, which may be negative. */
    public long ones(int from) {
        return word(ones, from);
    }

    /**
     * Returns a mask of the bits that are not wildcards among the 64 positions from {@code from}, which may be
     * negative.
     */
    public long fixed(int from) {
        return word(fixed, from);
    }

    private long word(long[] words, int from) {
        return (stored(words, from >> 6) << from) | (stored(words, (from >> 6) + 1) >>> 1 >>> ~from);
    }

    private long stored(long[] words, int place) {
        int index = gapless ? place : Arrays.binarySearch(places, place);
        return index >= 0 && index < words.length ? words[index] : 0;
    }

    /** Returns the index of the first stored word that ends after this position. The position must not be negative. */
    private int indexFrom(int position) {
        int index = gapless ? position >>> 6 : Arrays.binarySearch(places, position >>> 6);
        return index >= 0 ? index : ~index;
    }

    /** Returns the first position from {@code from} on that is not a wildcard, or the length if there is none. */
    public int nextFixed(int from) {
        for (int i = indexFrom(from); i < places.length; i++) {
            long left = fixed[i] & ~first(from - 64 * places[i]);
            if (left != 0) {
                return 64 * places[i] + Long.numberOfLeadingZeros(left);
            }
        }
        return length;
    }

    /** Returns the first position in {@code [from, to)} that is a wildcard, or {@code to} if there is none. */
    public int nextWildcard(int from, int to) {
        int at = from;
        while (at < to && fixed(at) == -1) {
            at += 64;
        }
        return Math.min(to, at + Long.numberOfLeadingZeros(~fixed(at)));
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

    /**
     * Returns whether ones or zeros make up less than a quarter of the fixed bits. The text is then likely to be skewed
     * too.
     */
    public boolean isSkewed() {
        return 4 * Math.min(oneCount(), fixedCount() - oneCount()) < fixedCount();
    }

    public boolean hasWildcards() {
        return fixedCount() < length;
    }

    /** Returns the complement, in which wildcards remain wildcards. */
    public Needle inverted() {
        long[] flipped = new long[ones.length];
        for (int i = 0; i < flipped.length; i++) {
            flipped[i] = ones[i] ^ fixed[i];
        }
        return new Needle(places, flipped, fixed, length);
    }

    /** Returns a pattern of length {@code to} that keeps positions {@code [from, to)} and has wildcards before them. */
    public Needle only(int from, int to) {
        Builder kept = new Builder();
        for (int i = indexFrom(from); i < places.length && 64 * places[i] < to; i++) {
            kept.put(places[i], ones[i], fixed[i] & ~first(from - 64 * places[i]) & first(to - 64 * places[i]));
        }
        return kept.build(to);
    }

    /**
     * Returns the pattern's share of ones, smoothed so that it is never 0 or 1. It serves as an estimate of the text's
     * share, which is unknown.
     */
    public double shareOfOnes() {
        return (oneCount() + 2.0) / (fixedCount() + 4.0);
    }

    /**
     * Returns how many fixed bits differ from the text at {@code start}. Counting ends once it has passed
     * {@code limit}.
     */
    public int errors(Bits text, long start, int limit) {
        int errors = 0;
        for (int i = 0; i < places.length && errors <= limit; i++) {
            errors += Long.bitCount(differing(text, start, i));
        }
        return errors;
    }

    /**
     * Compares the pattern with the text at the first of some starts. If it fails there, the first
     * {@code maxErrors + 1} bits that differ are tested at all the other starts too, because in repetitive fill
     * neighbouring starts fail for the same reason.
     *
     * @param starts bit {@code i} is set for start {@code at + i}
     * @return those of the starts that differ in all of these bits, or 0 if the first one matches
     */
    public long failingAlike(Bits text, long at, long starts, int maxErrors) {
        long first = at + Long.numberOfTrailingZeros(starts);
        // A word of the text has its first bit highest.
        long others = Long.reverse(starts & (starts - 1));
        int errors = 0;
        for (int i = 0; i < places.length; i++) {
            for (long left = differing(text, first, i); left != 0; left &= left - 1) {
                int bit = Long.numberOfTrailingZeros(left);
                if (others != 0) {
                    others &= text.word(at + 64L * places[i] + 63 - bit) ^ -((ones[i] >>> bit) & 1);
                }
                if (errors++ == maxErrors) {
                    return Long.reverse(others) | Long.lowestOneBit(starts);
                }
            }
        }
        return 0;
    }

    /** Counts as {@link #errors} does, but only among the positions before {@code to}. */
    public int errorsBefore(int to, Bits text, long start, int limit) {
        int errors = 0;
        for (int i = 0; i < places.length && 64 * places[i] < to && errors <= limit; i++) {
            errors += Long.bitCount(differing(text, start, i) & first(to - 64 * places[i]));
        }
        return errors;
    }

    /**
     * Returns the first position from {@code from} on that differs from the text at {@code start}. If none before
     * {@code to} differs, the result is {@code to} or more.
     */
    public int firstMismatch(Bits text, long start, int from, int to) {
        for (int i = indexFrom(from); i < places.length && 64 * places[i] < to; i++) {
            long differing = differing(text, start, i) & (-1L >>> Math.max(0, from - 64 * places[i]));
            if (differing != 0) {
                return 64 * places[i] + Long.numberOfLeadingZeros(differing);
            }
        }
        return to;
    }

    private long differing(Bits text, long start, int index) {
        return (text.word(start + 64L * places[index]) ^ ones[index]) & fixed[index];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Needle that
                && length == that.length
                && Arrays.equals(places, that.places)
                && Arrays.equals(ones, that.ones)
                && Arrays.equals(fixed, that.fixed);
    }

    @Override
    public int hashCode() {
        return Objects.hash(length, Arrays.hashCode(places), Arrays.hashCode(ones), Arrays.hashCode(fixed));
    }
}
