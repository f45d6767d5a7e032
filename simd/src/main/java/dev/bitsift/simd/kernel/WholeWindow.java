package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import dev.bitsift.simd.loop.Loops;
import dev.bitsift.simd.loop.WarmUpSample;
import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * The tables that test a window exactly, one for each nibble: the paper's intersection of per-byte buckets, with one result
 * bit for each shift.
 *
 * <p>Preparation: constant. Memory: 0.3 KiB. Search: up to 16 lookups a vector.
 */
final class WholeWindow extends LoopTables {
    static final int NIBBLE_TABLE = 16;
    static final Loops BITMAP = new WindowLoops(BitmapLoop.class);
    static final Loops COUNT = new WindowLoops(CountLoop.class);

    private static final class WindowLoops extends Loops {
        WindowLoops(Class<? extends Loop> code) {
            super(MethodHandles.lookup(), code, 4);
        }

        @Override
        protected List<WarmUpSample> samples() {
            return List.of(sample(32), sample(9), sample(1));
        }

        private WarmUpSample sample(int bits) {
            Needle needle = SampleText.needle(bits, 1);
            return new WarmUpSample(new WholeWindow(this, new Window(needle, 0, false)), needle);
        }
    }

    /**
     * For each window byte, this holds a table for its low nibble and one for its high nibble. Loading a table as a
     * vector also takes in later tables, which are not used.
     */
    final byte[] tables;

    WholeWindow(Loops loops, Window window) {
        super(loops, BYTES, window.offset(), window.usedBytes() - 1);
        tables = new byte[2 * NIBBLE_TABLE * (overrun + 1) + BYTES];
        long[] low = window.table(0, 4);
        long[] high = window.table(4, 4);
        for (int q = 0; q <= overrun; q++) {
            Window.copySurvivors(low, q, tables, 2 * q * NIBBLE_TABLE);
            Window.copySurvivors(high, q, tables, (2 * q + 1) * NIBBLE_TABLE);
        }
    }

    /** Gives the same tables to a different loop. */
    WholeWindow(Loops loops, WholeWindow same) {
        super(loops, same.iterationBytes, same.offset, same.overrun);
        tables = same.tables;
    }
}
