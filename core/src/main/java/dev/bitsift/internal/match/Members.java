package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.util.List;

/**
 * The patterns of a finder, each followed by its complement if those are wanted, and which of them match at a start.
 *
 * <p>Memory: 8 KiB for each 64 exact patterns, and none for one; with mixed lengths, also half a bit
 * for each bit of a long pattern.
 */
public final class Members {

    private static final int INDEXED_BYTES = 4;
    private static final int[] NO_PERIODS = {};

    private final Needle[] needles;
    private final int polarities;
    private final int maxErrors;
    private final int shortest;
    private final int longest;

    /** For each 64 members, pattern byte and text byte: the members that it leaves possible. */
    private final long[] index;

    private final MemberComparison[] comparisons;
    private final int[][] prefixPeriods;

    public Members(List<Needle> patterns, boolean inverted, int maxErrors) {
        this.polarities = inverted ? 2 : 1;
        this.maxErrors = maxErrors;
        needles = new Needle[patterns.size() * polarities];
        int min = Integer.MAX_VALUE;
        int max = 0;
        for (int i = 0; i < needles.length; i++) {
            needles[i] = isInverted(i) ? needles[i - 1].inverted() : patterns.get(pattern(i));
            min = Math.min(min, needles[i].length());
            max = Math.max(max, needles[i].length());
        }
        shortest = min;
        longest = max;
        boolean indexed = needles.length > 1 && maxErrors == 0;
        index = new long[indexed ? (needles.length + 63) / 64 * INDEXED_BYTES * 256 : 0];
        comparisons = new MemberComparison[indexed ? needles.length : 0];
        for (int member = 0; member < comparisons.length; member++) {
            addToIndex(member);
            comparisons[member] = new MemberComparison(needles[member]);
        }
        prefixPeriods = new int[needles.length][];
        for (int member = 0; member < needles.length; member++) {
            // No match ever waits for a member of the shortest length.
            boolean tracked =
                    indexed && needles[member].length() > shortest && MemberComparison.isLongAndExact(needles[member]);
            prefixPeriods[member] = tracked ? OpenMatches.prefixPeriods(needles[member]) : NO_PERIODS;
        }
    }

    private void addToIndex(int member) {
        for (int q = 0; q < INDEXED_BYTES; q++) {
            long ones = needles[member].ones(8 * q) >>> 56;
            long fixed = needles[member].fixed(8 * q) >>> 56;
            for (int value = 0; value < 256; value++) {
                if ((value & fixed) == ones) {
                    index[((member >>> 6) * INDEXED_BYTES + q) * 256 + value] |= 1L << member;
                }
            }
        }
    }

    public List<Needle> needles() {
        return List.of(needles);
    }

    public Needle needle(int member) {
        return needles[member];
    }

    public int size() {
        return needles.length;
    }

    public int shortest() {
        return shortest;
    }

    public int longest() {
        return longest;
    }

    public int maxErrors() {
        return maxErrors;
    }

    /** The member's place in the user's list. */
    public int pattern(int member) {
        return member >>> (polarities - 1);
    }

    public boolean isInverted(int member) {
        return (member & (polarities - 1)) != 0;
    }

    public int member(int pattern, boolean inverted) {
        return pattern * polarities + (inverted ? 1 : 0);
    }

    /** The errors of a member that is known to match at {@code start}. */
    public int errors(Bits text, long start, int member) {
        return maxErrors == 0 ? 0 : needles[member].errors(text, start, maxErrors);
    }

    /**
     * Finds the first member from {@code first} on that matches at {@code start} and ends by {@code end}.
     *
     * @param cursor {@link Cursor#START}, or what this returned for the same text and a start no later
     * @return a {@link Cursor} on that member, or on none
     */
    public long next(Bits text, long start, long end, int first, long cursor) {
        long head = text.word(start);
        return maxErrors == 0
                ? nextExact(text, head, start, end, first, cursor)
                : Cursor.withMember(cursor, nextWithErrors(text, head, start, end, first));
    }

    private long nextExact(Bits text, long head, long start, long end, int first, long previous) {
        long cursor = previous;
        for (int group = first & ~63; group < needles.length; group += 64) {
            int base = (group >>> 6) * INDEXED_BYTES * 256;
            long possible = index[base + (int) (head >>> 56)]
                    & index[base + 256 + ((int) (head >>> 48) & 255)]
                    & index[base + 512 + ((int) (head >>> 40) & 255)]
                    & index[base + 768 + ((int) (head >>> 32) & 255)];
            for (possible &= -1L << Math.max(0, first - group); possible != 0; possible &= possible - 1) {
                int member = group + Long.numberOfTrailingZeros(possible);
                int length = needles[member].length();
                if (start + length <= end) {
                    int agreed =
                            length <= 8 * INDEXED_BYTES ? length : comparisons[member].agreeing(text, start, cursor);
                    cursor = comparisons[member].remember(cursor, start, agreed);
                    if (agreed == length) {
                        return Cursor.withMember(cursor, member);
                    }
                }
            }
        }
        return Cursor.withMember(cursor, Cursor.NO_MEMBER);
    }

    private int nextWithErrors(Bits text, long head, long start, long end, int first) {
        for (int member = first; member < needles.length; member++) {
            Needle needle = needles[member];
            if (Long.bitCount((head ^ needle.ones(0)) & needle.fixed(0)) <= maxErrors
                    && start + needle.length() <= end
                    && needle.errors(text, start, maxErrors) <= maxErrors) {
                return member;
            }
        }
        return Cursor.NO_MEMBER;
    }

    /** For {@link OpenMatches}; empty for a member that it compares afresh at each start. */
    int[] prefixPeriods(int member) {
        return prefixPeriods[member];
    }
}
