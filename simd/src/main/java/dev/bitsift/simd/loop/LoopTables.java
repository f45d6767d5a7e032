package dev.bitsift.simd.loop;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.jit.Copies;

/**
 * Holds the tables of one {@link Loop}, and calls that loop. Each iteration of a loop takes one or two vectors of
 * starts, which is {@link #iterationBytes} bytes. A loop has no code for the bytes that are left over.
 */
public abstract class LoopTables {
    // Text is taken in pieces because cold vector code allocates, and only a new call picks up the compiled code. A
    // piece also stays in the cache.
    private static final int MAX_PIECE_BYTES = 32 * 1024;

    public final Loops loops;
    public final int iterationBytes;

    /**
     * For a start in some byte, the loop reads from {@code offset} bytes after it, up to {@code overrun} bytes further.
     */
    public final int offset;

    public final int overrun;

    protected LoopTables(Loops loops, int iterationBytes, int offset, int overrun) {
        this.loops = loops;
        this.iterationBytes = iterationBytes;
        this.offset = offset;
        this.overrun = overrun;
    }

    /** Returns the fewest bytes that the loop takes. It takes any number from this up to those of one iteration. */
    public int shortest() {
        return iterationBytes;
    }

    /** Returns how many start bytes one lane of the loop stands for. */
    public int span() {
        return 1;
    }

    /** Returns whether the loop tests all of its window, and so has no false positives. */
    public boolean testsWholeWindow() {
        return false;
    }

    /** Returns the end of the start bytes before {@code to} whose loads stay within the text. */
    public final int loadable(Bits text, int to) {
        return Math.max(0, Math.min(to, text.endOfLoads() - offset - overrun));
    }

    /** Returns where a call that begins at {@code at} should end, which is after a whole number of iterations. */
    public final int pieceEnd(int at, int loadable) {
        return at + (Math.min(loadable - at, MAX_PIECE_BYTES) & -iterationBytes);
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
