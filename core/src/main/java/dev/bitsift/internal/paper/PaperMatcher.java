package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;
import java.lang.invoke.MethodHandles;

/**
 * One of the paper's algorithms. A subclass's constructor is the preprocessing phase, and its {@link SearchLoop} is the
 * searching phase. Where the paper outputs a match and goes on, the loop returns it, and is called again for the next.
 */
public abstract class PaperMatcher implements Matcher {
    public final Preprocess p;

    /** Patt and Mask, laid out for this algorithm's comparisons. */
    public final Rows rows;

    /** The reader of the text's blocks, which the paper calls T. */
    public final Blocks t;

    private final LoopCopies loop;

    PaperMatcher(Needle needle, Blocks t, boolean rightToLeft, SearchLoop loop) {
        // This is line 1 of each of the paper's algorithms.
        this.p = new Preprocess(needle, t.k(), t.lsbFirst());
        this.rows = new Rows(p, rightToLeft);
        this.t = t;
        this.loop = new LoopCopies(MethodHandles.lookup(), loop, t);
    }

    /** Returns how far the pattern moves after a match. */
    int shiftAfterMatch() {
        return 1;
    }

    @Override
    public final long seek(Bits text, long from, long upTo, long previous) {
        return loop.seek(this, text, previous == NONE ? from : Math.max(from, previous + shiftAfterMatch()), upTo);
    }
}
