package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.warmup.SampleText;
import dev.bitsift.simd.jvm.Loops;
import dev.bitsift.simd.jvm.Vectors;
import java.util.List;

/**
 * The tables that test a window exactly, one for each nibble.
 *
 * <p>Preparation: constant. Memory: 0.3 KiB. Search: up to 16 lookups a vector.
 */
final class WholeWindow extends Pass {
    static final int NIBBLE_TABLE = 16;

    /** Returns a bit for each eight bytes in which a start passes. */
    static final Loops<Loop> SURVEY = new Code("surveys", 0);

    /** Returns how many starts pass. */
    static final Loops<Loop> COUNT = new Code("counts", WholeWindowLoop.COUNTING);

    private static final class Code extends PassLoops {
        Code(String name, int variant) {
            super(name, WholeWindowLoop.class, variant, 4);
        }

        @Override
        protected List<Drill> drills() {
            return List.of(drill(32), drill(9), drill(1));
        }

        private Drill drill(int bits) {
            Needle needle = SampleText.needle(bits, 1);
            Pass pass = new WholeWindow(this, new Window(needle, 0, false));
            return new Drill(needle, pass.turn, (text, from, to) -> {
                pass.run(text, from, to);
                return to;
            });
        }
    }

    final byte[] tables;

    private final int offset;

    WholeWindow(Loops<Loop> loop, Window window) {
        super(loop, Vectors.BYTES, window.offset(), window.usedBytes() - 1);
        offset = window.offset();
        tables = nibbleTables(window);
    }

    /** The same tables for another loop. */
    WholeWindow(Loops<Loop> loop, WholeWindow same) {
        super(loop, same.turn, same.offset, same.overrun);
        offset = same.offset;
        tables = same.tables;
    }

    /** For each window byte, a table for its low nibble and one for its high. A load takes in later ones, unused. */
    static byte[] nibbleTables(Window window) {
        int bytes = window.usedBytes();
        byte[] tables = new byte[2 * NIBBLE_TABLE * bytes + Vectors.BYTES];
        long[] low = window.table(0, 4);
        long[] high = window.table(4, 4);
        for (int q = 0; q < bytes; q++) {
            Window.copySurvivors(low, q, tables, 2 * q * NIBBLE_TABLE);
            Window.copySurvivors(high, q, tables, (2 * q + 1) * NIBBLE_TABLE);
        }
        return tables;
    }
}
