package dev.bitsift.internal.match;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.util.Arrays;
import java.util.List;

/** The patterns of a finder, each followed by its complement if those are wanted, and which of them match at a start. */
public final class Members {
    private final Needle[] needles;
    private final int polarities;
    private final int membersPerMatcher;
    private final int maxErrors;
    private final int shortest;
    private final int longest;
    private final int mostFixedBits;
    private final Heads heads;
    private final MemberComparison[] comparisons;
    private final OpenMatches.Tables openTables;

    public Members(List<Needle> patterns, boolean inverted, int maxErrors) {
        this.polarities = inverted ? 2 : 1;
        this.maxErrors = maxErrors;
        needles = new Needle[patterns.size() * polarities];
        int min = Integer.MAX_VALUE;
        int max = 0;
        int fixed = 0;
        int fewestFixed = Integer.MAX_VALUE;
        for (int i = 0; i < needles.length; i++) {
            needles[i] = isInverted(i) ? needles[i - 1].inverted() : patterns.get(pattern(i));
            min = Math.min(min, needles[i].length());
            max = Math.max(max, needles[i].length());
            fixed = Math.max(fixed, needles[i].fixedCount());
            fewestFixed = Math.min(fewestFixed, needles[i].fixedCount());
        }
        membersPerMatcher = inverted && maxErrors > 0 && 2L * maxErrors < fewestFixed ? 2 : 1;
        shortest = min;
        longest = max;
        mostFixedBits = fixed;
        heads = new Heads(needles, maxErrors);
        comparisons = new MemberComparison[needles.length > 1 && maxErrors == 0 ? needles.length : 0];
        for (int member = 0; member < comparisons.length; member++) {
            comparisons[member] = new MemberComparison(needles[member]);
        }
        openTables = new OpenMatches.Tables(needles, shortest, maxErrors);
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

    /**
     * Returns how many matchers it takes to search for the members one by one. With errors a pattern and its complement
     * share one, provided that no start can match both, because one count of errors decides the two.
     */
    public int matcherCount() {
        return needles.length / membersPerMatcher;
    }

    /** Returns the first of the members that this matcher finds. */
    public int firstMember(int matcher) {
        return matcher * membersPerMatcher;
    }

    /** Returns the members that this matcher finds. */
    public List<Needle> needles(int matcher) {
        return List.of(Arrays.copyOfRange(needles, firstMember(matcher), firstMember(matcher + 1)));
    }

    public int shortest() {
        return shortest;
    }

    public int longest() {
        return longest;
    }

    public int mostFixedBits() {
        return mostFixedBits;
    }

    public int maxErrors() {
        return maxErrors;
    }

    /** Returns the member's place in the user's list. */
    public int pattern(int member) {
        return member >>> (polarities - 1);
    }

    public boolean isInverted(int member) {
        return (member & (polarities - 1)) != 0;
    }

    public int member(int pattern, boolean inverted) {
        return pattern * polarities + (inverted ? 1 : 0);
    }

    /** Returns the member's errors at {@code start}, or some number above the most that are allowed. */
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
        long run = cursor;
        for (int member = heads.next(head, first); member < needles.length; member = heads.next(head, member + 1)) {
            int length = needles[member].length();
            if (start + length > end) {
                continue;
            }
            if (length <= Long.SIZE) {
                return Cursor.withMember(run, member);
            }
            int agreed;
            if (comparisons.length == 0) {
                agreed = needles[member].errors(text, start, maxErrors) <= maxErrors ? length : 0;
            } else {
                agreed = comparisons[member].agreeing(text, start, run);
                run = comparisons[member].remember(run, start, agreed);
            }
            if (agreed == length) {
                return Cursor.withMember(run, member);
            }
        }
        return Cursor.withMember(run, Cursor.NO_MEMBER);
    }

    Heads heads() {
        return heads;
    }

    OpenMatches.Tables openTables() {
        return openTables;
    }
}
