package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Needle;

/**
 * Says which members begin as the text does. Many exact members are tested 64 at a time, by one lookup for each of their
 * first four bytes. Unlike a hash of those bytes, that is as quick with any lengths and wildcards.
 *
 * <p>Memory: 16 bytes a member, and 8 KiB for each 64 that are looked up.
 */
final class Heads {
    private static final int MIN_INDEXED = 5;
    private static final int INDEXED_BYTES = 4;

    private final long[] ones;
    private final long[] fixed;
    private final int maxErrors;

    /**
     * For each pattern byte and each value of a text byte, this holds a row of {@link #words} longs. A row has one bit
     * for each member that the value leaves possible.
     */
    private final long[] rows;

    private final int words;

    Heads(Needle[] needles, int maxErrors) {
        this.maxErrors = maxErrors;
        ones = new long[needles.length];
        fixed = new long[needles.length];
        words = maxErrors == 0 && needles.length >= MIN_INDEXED ? (needles.length + 63) / 64 : 0;
        rows = new long[INDEXED_BYTES * 256 * words];
        for (int member = 0; member < needles.length; member++) {
            ones[member] = needles[member].ones(0);
            fixed[member] = needles[member].fixed(0);
            for (int q = 0; q < INDEXED_BYTES && words > 0; q++) {
                long free = ~fixed[member] & (0xFFL << (56 - 8 * q));
                long guess = 0;
                do {
                    rows[row(ones[member] | guess, q) + member / 64] |= 1L << member;
                    guess = (guess - free) & free;
                } while (guess != 0);
            }
        }
    }

    private int row(long head, int q) {
        return (256 * q + ((int) (head >>> (56 - 8 * q)) & 255)) * words;
    }

    /**
     * Returns the first member from {@code first} on whose first 64 bits match {@code head}, or the number of members
     * if there is none.
     */
    int next(long head, int first) {
        int member = nextPossible(head, first);
        while (member < ones.length && errors(head, member) > maxErrors) {
            member = nextPossible(head, member + 1);
        }
        return member;
    }

    /** Returns how many of the member's first 64 bits differ from {@code head}. */
    int errors(long head, int member) {
        return Long.bitCount((head ^ ones[member]) & fixed[member]);
    }

    /** Returns how many members must be compared with a text that begins with these bits. */
    int countPossible(long head) {
        int count = words == 0 ? ones.length : 0;
        for (int i = 0; i < words; i++) {
            count += Long.bitCount(possible(head, i));
        }
        return count;
    }

    /** Returns a mask of those of the 64 members from {@code 64 * word} that the first four bytes leave possible. */
    private long possible(long head, int word) {
        return rows[row(head, 0) + word]
                & rows[row(head, 1) + word]
                & rows[row(head, 2) + word]
                & rows[row(head, 3) + word];
    }

    private int nextPossible(long head, int first) {
        if (words == 0) {
            return first;
        }
        long wanted = -1L << first;
        for (int i = first >>> 6; i < words; i++, wanted = -1L) {
            long possible = possible(head, i);
            if ((possible & wanted) != 0) {
                return 64 * i + Long.numberOfTrailingZeros(possible & wanted);
            }
        }
        return ones.length;
    }
}
