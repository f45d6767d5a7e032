package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.warmup.VectorLoop;
import dev.bitsift.simd.jvm.Loops;

/**
 * The tables of one vector loop, and the way to call it. A loop takes the text in <em>turns</em> of one or two vectors of
 * starts, and has no code for what is left over.
 */
abstract class Pass {
    // Cold vector code allocates, and only a new call picks up the compiled code. A piece also stays in the cache.
    static final int MAX_PIECE_BYTES = 32 * 1024;

    /** Vector code. A class, because a call through an interface with many copies is slow enough to show on a packet. */
    abstract static class Loop {
        /**
         * {@code from} and {@code to} are indexes of the source, a whole number of turns apart, with the pass's offset added.
         * It returns at once if they are equal, so that a trainer's empty calls leave the loop's profile alone. It must be
         * over 325 bytes of bytecode, so that C2 never inlines it and compiles it again.
         */
        abstract long run(Pass tables, Object source, int from, int to) throws Throwable;
    }

    final Loops<Loop> loop;
    final int turn;

    /** For a start in some byte, the loop reads from {@code offset} bytes after it, up to {@code overrun} bytes further. */
    private final int offset;

    final int overrun;

    Pass(Loops<Loop> loop, int turn, int offset, int overrun) {
        this.loop = loop;
        this.turn = turn;
        this.offset = offset;
        this.overrun = overrun;
    }

    /** The end of the starts before {@code to} whose loads stay within the text. */
    final int loadable(Bits text, int to) {
        return Math.max(0, Math.min(to, text.endOfLoads() - offset - overrun));
    }

    /** The end of the whole turns from {@code at} that one call should take. */
    final int pieceEnd(int at, int loadable) {
        return at + (Math.min(loadable - at, MAX_PIECE_BYTES) & -turn);
    }

    /** Runs the loop on the starts in bytes {@code [from, to)}. */
    final long run(Bits text, int from, int to) {
        int index = text.expose(from + offset, to + offset + overrun);
        try {
            return loop.forText(text).run(this, text.source(), index, index + (to - from));
        } catch (Throwable e) {
            throw Copies.unchecked(e);
        }
    }

    /** For a loop that returns the distance to where it stopped. */
    final VectorLoop.Drill drill(Needle planted) {
        return new VectorLoop.Drill(planted, turn, new Kernel() {
            @Override
            public int find(Bits text, int from, int to) {
                return from + (int) run(text, from, to);
            }
        });
    }
}
