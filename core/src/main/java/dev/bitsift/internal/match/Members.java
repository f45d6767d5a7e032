package dev.bitsift.internal.match;

import dev.bitsift.Orientation;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.code.Encoding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The needles that a finder searches for, and which of them match at a start. Each <i>member</i> is one {@linkplain Encoding
 * form} of a pattern in one orientation. They are listed by pattern, and then by orientation.
 */
public final class Members {
    private final Encoding encoding;
    private final int referenceBits;
    private final Needle[] needles;
    private final int[] patternOf;
    private final Orientation[] orientationOf;
    /** For each pattern, these hold its first member and how many members it has in each orientation. */
    private final int[] firstOfPattern;

    private final int[] formCounts;
    private final boolean formsMayTie;
    private final int membersPerMatcher;
    private final int maxErrors;
    private final int shortest;
    private final int longest;
    private final int mostFixedBits;
    private final Heads heads;
    private final MemberComparison[] comparisons;
    private final OpenMatches.Tables openTables;

    public Members(List<Needle> patterns, Encoding encoding, int maxErrors) {
        encoding.check(patterns);
        this.encoding = encoding;
        this.referenceBits = encoding.code().referenceBits();
        this.maxErrors = maxErrors;
        firstOfPattern = new int[patterns.size()];
        formCounts = new int[patterns.size()];
        List<Needle> forms = new ArrayList<>();
        boolean mayTie = false;
        for (int pattern = 0; pattern < patterns.size(); pattern++) {
            firstOfPattern[pattern] = forms.size();
            for (Orientation orientation : encoding.orientations()) {
                forms.addAll(encoding.forms(patterns.get(pattern), orientation));
            }
            formCounts[pattern] = (forms.size() - firstOfPattern[pattern])
                    / encoding.orientations().size();
            mayTie |= encoding.formsMayTie(patterns.get(pattern), maxErrors);
        }
        formsMayTie = mayTie;
        needles = forms.toArray(new Needle[0]);
        patternOf = new int[needles.length];
        orientationOf = new Orientation[needles.length];
        for (int pattern = 0; pattern < patterns.size(); pattern++) {
            for (Orientation orientation : encoding.orientations()) {
                int first = member(pattern, orientation);
                Arrays.fill(patternOf, first, first + formCounts[pattern], pattern);
                Arrays.fill(orientationOf, first, first + formCounts[pattern], orientation);
            }
        }
        int min = Integer.MAX_VALUE;
        int max = 0;
        int fixed = 0;
        int fewestFixed = Integer.MAX_VALUE;
        for (Needle needle : needles) {
            min = Math.min(min, needle.length());
            max = Math.max(max, needle.length());
            fixed = Math.max(fixed, needle.fixedCount());
            fewestFixed = Math.min(fewestFixed, needle.fixedCount());
        }
        membersPerMatcher = encoding.hasComplements() && maxErrors > 0 && 2L * maxErrors < fewestFixed ? 2 : 1;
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

    public Encoding encoding() {
        return encoding;
    }

    /** Returns how many bits a member starts before the offset that is reported for it. */
    public int referenceBits() {
        return referenceBits;
    }

    /** Returns the member's place in the user's list. */
    public int pattern(int member) {
        return patternOf[member];
    }

    public Orientation orientation(int member) {
        return orientationOf[member];
    }

    /** Returns the first member for a pattern in an orientation. Its other forms follow. */
    private int member(int pattern, Orientation orientation) {
        return firstOfPattern[pattern] + Encoding.index(orientation) * formCounts[pattern];
    }

    /** Returns whether several forms can match at a start and yet be one match. Only {@link #next} tells them apart. */
    public boolean formsMayTie() {
        return formsMayTie;
    }

    /** Returns the member's errors at {@code start}, or some number above the most that are allowed. */
    public int errors(Bits text, long start, int member) {
        return maxErrors == 0 ? 0 : errors(text, start, member, maxErrors);
    }

    /** Returns how many of the member's bits differ at {@code start}. It may stop counting above {@code limit}. */
    public int errors(Bits text, long start, int member, int limit) {
        return longest <= Long.SIZE
                ? heads.errors(text.word(start), member)
                : needles[member].errors(text, start, limit);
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
            if (start + length > end || (formsMayTie && !isClosestForm(text, start, member))) {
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

    /** Returns whether the member is the first with the fewest errors, among the forms of its pattern and orientation. */
    private boolean isClosestForm(Bits text, long start, int member) {
        // The errors are counted even if none is allowed, because these forms are not yet known to match.
        int errors = errors(text, start, member, maxErrors);
        int first = member(pattern(member), orientation(member));
        for (int other = first; other < first + formCounts[pattern(member)]; other++) {
            int otherErrors = errors(text, start, other, maxErrors);
            if (otherErrors < errors || (otherErrors == errors && other < member)) {
                return false;
            }
        }
        return true;
    }

    Heads heads() {
        return heads;
    }

    OpenMatches.Tables openTables() {
        return openTables;
    }
}
