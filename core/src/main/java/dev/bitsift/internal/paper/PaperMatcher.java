package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import dev.bitsift.internal.match.Matcher;
import java.lang.invoke.MethodHandles;

/**
 * Runs one of the paper's algorithms. A subclass holds the tables, and its {@link Search} is the loop. The loop runs as
 * a {@linkplain Copies copy} that has its {@link Blocks} as a constant. The original class runs only at the ends of the
 * text, and to count inspections.
 */
public abstract class PaperMatcher implements Matcher {
    /**
     * A search loop, which has no state. A copy reads the text through its constant {@link Blocks}, and the original
     * through {@link #t}.
     */
    interface Search {
        /**
         * Returns the first match in {@code [from, last]}, or {@link #NONE}. If {@code pace} is not 0, it may return
         * earlier, as {@link #skip} describes.
         */
        long seek(PaperMatcher tables, Bits text, long from, long last, int pace);
    }

    // Handing over to the vector lanes takes as long as this many shifts of BinaryHash.
    private static final int HEAD_START = 16;

    final Preprocess p;
    final Rows rows;
    final Blocks t;
    private final Search original;
    private final Search forArrays;
    private final Search forBuffers;

    PaperMatcher(Needle needle, Blocks t, boolean rightToLeft, Search original) {
        this.p = new Preprocess(needle, t.k(), t.lsbFirst());
        this.rows = new Rows(p, rightToLeft);
        this.t = t;
        this.original = original;
        forArrays = copy(t.constant(true));
        forBuffers = copy(t.constant(false));
    }

    private Search copy(Blocks constant) {
        return constant == t
                ? original
                : Copies.of(MethodHandles.lookup(), Search.class, original.getClass(), constant);
    }

    /** Returns the least distance from one match to the next. */
    int shiftAfterMatch() {
        return 1;
    }

    @Override
    public final long seek(Bits text, long from, long last, long previous) {
        return search(text, previous == NONE ? from : Math.max(from, previous + shiftAfterMatch()), last, 0);
    }

    /**
     * Searches as the algorithm does, but returns early where comparing in vector lanes would be faster. The result is
     * a start in {@code [from, last]} before which no match begins, or {@link #NONE} if no match begins in that range.
     *
     * @param pace how many starts the lanes compare in the time of one shift of {@link BinaryHash}
     */
    public long skip(Bits text, long from, long last, int pace) {
        return search(text, from, last, pace);
    }

    /**
     * Returns the start that the vector lanes would have reached once the scalar search has spent {@code cost} more at
     * start {@code s}. A search with a pace returns as soon as the lanes would be ahead of it. They never trail by more
     * than the head start, so that a lead gained on easy text cannot hide slow progress on hard text.
     */
    static long raced(long lanes, long s, int pace, int cost) {
        return Math.max(lanes, s - (long) HEAD_START * pace) + (long) cost * pace;
    }

    private long search(Bits text, long from, long last, int pace) {
        Search search = text.array() != null ? forArrays : forBuffers;
        // Between these starts every word that is compared lies in the text.
        int margin = p.k + Long.SIZE;
        long innerFrom = Math.max(from, 8L * text.firstByte() + margin);
        long innerLast = Math.min(last, 8L * text.endByte() - p.m - margin);
        if (search == original || innerFrom > innerLast) {
            return original.seek(this, text, from, last, pace);
        }
        long s = from < innerFrom ? original.seek(this, text, from, innerFrom - 1, pace) : NONE;
        if (s == NONE) {
            s = search.seek(this, text, innerFrom, innerLast, pace);
        }
        return s == NONE && innerLast < last ? original.seek(this, text, innerLast + 1, last, pace) : s;
    }
}
