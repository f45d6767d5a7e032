package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.internal.vector.VectorKernels;
import dev.bitsift.simd.jvm.Operators;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import dev.bitsift.simd.loop.Loops;
import dev.bitsift.simd.loop.WarmUpSample;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts the errors in up to 32 bits of a pattern by population counts, which decide its complement too. This is the paper's
 * {@code Patt} and {@code Mask} in lanes, with a count in place of the comparison.
 *
 * <p>A pattern of n bytes touches n + 1 text bytes. What it takes of the first and the last fits in one, so there are n
 * <em>columns</em>, and each is compared with a byte of the pattern rotated by the shift. Take {@code EB 90} at shift 3 in
 * the text {@code 1D 72 00}. The first column has the last five bits of {@code 1D} and the first three of {@code 00}, which
 * makes {@code 1D}, and the second is {@code 72}. {@code EB90} rotated right by 3 is {@code 1D72}, so no bit differs.
 */
public final class Popcounts extends LoopTables {
    private static final double COLUMN_SPEED = Vectors.speed(Costs.POPCOUNT_COLUMN);

    // Reading Mask makes four columns as slow as six.
    private static final ColumnLoops MASKED = new ColumnLoops(PopcountLoop.Masked.class, 4, COLUMN_SPEED / 6);
    private static final List<ColumnLoops> WHOLE_BYTES = List.of(
            new ColumnLoops(PopcountLoop.Two.class, 2, COLUMN_SPEED / 2),
            new ColumnLoops(PopcountLoop.Three.class, 3, COLUMN_SPEED / 3),
            new ColumnLoops(PopcountLoop.Four.class, 4, COLUMN_SPEED / 4));

    private static final class ColumnLoops extends Loops {
        final int columns;
        final double speed;

        ColumnLoops(Class<? extends Loop> code, int columns, double speed) {
            super(MethodHandles.lookup(), code, 8 * columns);
            this.columns = columns;
            this.speed = speed;
        }

        @Override
        protected List<WarmUpSample> samples() {
            Needle sample = SampleText.needle(8 * columns, 1);
            return List.of(new WarmUpSample(new Popcounts(this, sample, 0, 0, true, false), sample));
        }
    }

    final byte maxErrors;
    /** The complement's errors are this number less the pattern's. It is out of reach if the complement is not wanted. */
    final byte fixedBits;
    /**
     * For each shift, this holds which bits of the first column come from the first byte, and then Patt and Mask for
     * each column. Each entry is one byte, repeated four times.
     */
    final int[] tables;

    private Popcounts(
            ColumnLoops loops, Needle needle, int offset, int maxErrors, boolean bothPolarities, boolean lsbFirst) {
        super(loops, BYTES, offset, loops.columns);
        int columns = loops.columns;
        long within = -1L << (Long.SIZE - 8 * columns);
        long ones = needle.ones(8 * offset) & within;
        long fixed = needle.fixed(8 * offset) & within;
        this.maxErrors = (byte) Math.min(maxErrors, Long.SIZE);
        fixedBits = bothPolarities ? (byte) Long.bitCount(fixed) : Byte.MAX_VALUE;
        tables = new int[8 * (1 + 2 * columns)];
        int table = 0;
        for (int shift = 0; shift < 8; shift++) {
            long patt = Bits.reorder(rotated(ones, shift, columns), lsbFirst);
            long mask = Bits.reorder(rotated(fixed, shift, columns), lsbFirst);
            fill(table++, Bits.reorder(-1L >>> shift, lsbFirst));
            for (int column = 0; column < columns; column++) {
                fill(table++, patt >>> (8 * column));
                fill(table++, mask >>> (8 * column));
            }
        }
    }

    /** Rotates the top bytes of a word to the right. What it leaves below them is never read. */
    private static long rotated(long bits, int shift, int bytes) {
        return (bits >>> shift) | (bits << (8 * bytes - shift));
    }

    private void fill(int table, long lowByte) {
        tables[table] = ((int) lowByte & 0xFF) * 0x01010101;
    }

    /** Returns the kernel that {@link VectorKernels#popcounts} describes. */
    public static @Nullable Strategy<Kernel> of(
            Needle needle, int offset, int maxErrors, boolean bothPolarities, boolean lsbFirst, Kernel edges) {
        if (!Operators.hasBitCount()) {
            return null;
        }
        long fixed = needle.fixed(8 * offset) & (-1L << (Long.SIZE - VectorKernels.POPCOUNT_BITS));
        ColumnLoops loops = MASKED;
        for (ColumnLoops whole : WHOLE_BYTES) {
            loops = fixed == -1L << (Long.SIZE - 8 * whole.columns) ? whole : loops;
        }
        LoopTables kernel = new Popcounts(loops, needle, offset, maxErrors, bothPolarities, lsbFirst);
        return Strategy.vector(
                "vector population counts", new VectorKernel(kernel, edges), loops.speed, LoopNeeds.of(loops));
    }
}
