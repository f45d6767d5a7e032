package dev.bitsift.simd.loop;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.jit.Copies;

/**
 * The tables of one {@link Loop}, and the way to call it. A loop takes the text in <em>turns</em> of one or two vectors of
 * starts, and has no code for what is left over.
 */
public abstract class Pass {
    // Cold vector code allocates, and only a new call picks up the compiled code. A piece also stays in the cache.
    private static final int MAX_PIECE_BYTES = 32 * 1024;

    public final Loops loops;
    public final int turn;

    /** For a start in some byte, the loop reads from {@code offset} bytes after it, up to {@code overrun} bytes further. */
    public final int offset;

    public final int overrun;

    protected Pass(Loops loops, int turn, int offset, int overrun) {
        this.loops = loops;
        this.turn = turn;
        this.offset = offset;
        this.overrun = overrun;
    }

    /** The fewest bytes that the loop takes. It takes any number from here up to a turn. */
    public int shortest() {
        return turn;
    }

    /** Returns how many start bytes one lane of the loop stands for. */
    public int span() {
        return 1;
    }

    /** Returns whether the loop tests all of its window, and so has no false positives. */
    public boolean isExact() {
        return false;
    }

    /** The end of the starts before {@code to} whose loads stay within the text. */
    public final int loadable(Bits text, int to) {
        return Math.max(0, Math.min(to, text.endOfLoads() - offset - overrun));
    }

    /** The end of the whole turns from {@code at} that one call should take. */
    public final int pieceEnd(int at, int loadable) {
        return at + (Math.min(loadable - at, MAX_PIECE_BYTES) & -turn);
    }

    /** Runs the loop on the starts in bytes {@code [from, to)}. */
    public final long run(Bits text, int from, int to) {
        int index = text.expose(from + offset, to + offset + overrun);
        try {
            return loops.forText(text).run(this, text.source(), index, index + (to - from));
        } catch (Throwable e) {
            throw Copies.unchecked(e);
        }
    }
}
