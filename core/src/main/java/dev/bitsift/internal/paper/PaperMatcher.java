package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import dev.bitsift.internal.match.Matcher;
import java.lang.invoke.MethodHandles;

/**
 * One of the paper's algorithms: a subclass holds the tables, and its {@link Search} is the loop. The loop runs as a
 * {@linkplain Copies copy} that has its {@link Blocks} as a constant. Only at the ends of the text, and to count
 * inspections, does the original run.
 */
public abstract class PaperMatcher implements Matcher {
    /** A search loop. It has no state, and reads through the constant of its copy if it has one, else through {@link #t}. */
    interface Search {
        /** The first match in {@code [from, last]}, or {@link #NONE}. Unless {@code pace} is 0, see {@link #skip}. */
        long seek(PaperMatcher tables, Bits text, long from, long last, int pace);
    }

    // What it costs to hand over to lanes, in the time of one of Hash's shifts.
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

    /** How far after a match the next one starts, at least. */
    int shiftAfterMatch() {
        return 1;
    }

    @Override
    public final long seek(Bits text, long from, long last, long previous) {
        return search(text, previous == NONE ? from : Math.max(from, previous + shiftAfterMatch()), last, 0);
    }

    /**
     * For a caller that compares in lanes: searches as the algorithm does, but stops where lanes would be faster.
     * Returns a start in {@code [from, last]} before which no match begins, or {@link #NONE} if none begins at all.
     *
     * @param pace how many starts the lanes compare in the time of one of Hash's shifts
     */
    public long skip(Bits text, long from, long last, int pace) {
        return search(text, from, last, pace);
    }

    /**
     * A search with a pace races the lanes, and stops when they are ahead. Returns where they would be after this much more
     * work at start {@code s}. They never trail by more than the head start, so that easy text does not pay for hard.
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
