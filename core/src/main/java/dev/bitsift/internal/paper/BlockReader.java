package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Implements {@link Blocks}. The original class reads any storage right up to its ends, and can count inspections. Its
 * {@linkplain Copies copies} do neither, and the JIT treats their final fields as constants, as it does those of any
 * hidden class. The counting is not moved to a helper method, because a call that C2 left in a loop would slow the
 * whole loop.
 */
final class BlockReader implements Blocks {
    // A copy's constants are k and these flags in one number.
    private static final int LSB_FIRST = 1;
    private static final int ARRAYS = 2;
    private static final int BUFFERS = 4;
    private static final int CONSTANTS =
            Objects.requireNonNullElse(Copies.constants(MethodHandles.lookup(), Integer.class), 0);

    private final int k;
    private final boolean lsbFirst;
    private final @Nullable IntConsumer inspections;

    /** Creates the instance of a copy, whose settings come from its constants. */
    BlockReader() {
        this(CONSTANTS & -8, (CONSTANTS & LSB_FIRST) != 0, null);
    }

    BlockReader(int k, boolean lsbFirst, @Nullable IntConsumer inspections) {
        this.k = k;
        this.lsbFirst = lsbFirst;
        this.inspections = inspections;
    }

    @Override
    public int k() {
        return k;
    }

    @Override
    public boolean lsbFirst() {
        return lsbFirst;
    }

    @Override
    public Blocks constant(boolean forArrays) {
        if (inspections != null) {
            return this;
        }
        int constants = k | (lsbFirst ? LSB_FIRST : 0) | (forArrays ? ARRAYS : BUFFERS);
        Blocks copy = Copies.of(MethodHandles.lookup(), Blocks.class, BlockReader.class, constants);
        return copy instanceof BlockReader ? this : copy;
    }

    @Override
    public long block(Bits text, int j) {
        if (inspections != null) {
            inspections.accept(1);
        }
        return word(text, j * (k / 8)) & (-1L >>> (64 - k));
    }

    @Override
    public int bits(Bits text, long from, int count, int blocks) {
        if (inspections != null) {
            inspections.accept(blocks);
        }
        long word = word(text, (int) (from >>> 3));
        int skipped = (int) from & 7;
        return lsbFirst
                ? (int) (word >>> skipped) & ((1 << count) - 1)
                : (int) (Long.reverseBytes(word) << skipped >>> -count);
    }

    @Override
    public boolean differsAtOnce(Rows rows, Bits text, long s) {
        return differs(rows, text, s, 0, 0);
    }

    @Override
    public boolean occursAt(Rows rows, Bits text, long s) {
        int w = 0;
        int column = 0;
        do {
            if (differs(rows, text, s, w++, column)) {
                return false;
            }
            column += rows.k;
        } while (column < rows.patt.length);
        if (inspections != null) {
            inspections.accept(blocksFrom(s, s + rows.m));
        }
        return true;
    }

    /**
     * Returns whether word {@code w}, whose entries begin at {@code column}, differs from the text. A difference ends
     * the comparison, so its inspections are counted here.
     */
    private boolean differs(Rows rows, Bits text, long s, int w, int column) {
        int entry = column + ((int) s & (k - 1));
        long word = word(text, ((int) (s >>> 3) & -(k / 8)) + 8 * w);
        long differing = (word & rows.mask[entry]) ^ rows.patt[entry];
        if (inspections != null && differing != 0) {
            inspections.accept((64 * w + Long.numberOfTrailingZeros(differing)) / k + 1);
        }
        return differing != 0;
    }

    @Override
    public int lastMismatch(Rows rows, Bits text, long s) {
        long end = (s + rows.m + k - 1) & -k;
        int entry = (int) s & (k - 1);
        do {
            long differing = (word(text, (int) (end >>> 3) - 8) & rows.mask[entry]) ^ rows.patt[entry];
            if (differing != 0) {
                int after = lsbFirst
                        ? Long.numberOfLeadingZeros(differing)
                        : Long.numberOfTrailingZeros(Long.reverseBytes(differing));
                long mismatch = end - 1 - after;
                if (inspections != null) {
                    inspections.accept(blocksFrom(mismatch, s + rows.m));
                }
                // The mask shows C2 that the result is not -1, so the position is never computed for a caller that only
                // tests for a match.
                return (int) (mismatch - s) & Integer.MAX_VALUE;
            }
            end -= 64;
            entry += rows.k;
        } while (entry < rows.patt.length);
        if (inspections != null) {
            inspections.accept(blocksFrom(s, s + rows.m));
        }
        return -1;
    }

    /** Returns how many blocks hold bits {@code [from, to)}. */
    private int blocksFrom(long from, long to) {
        return (int) ((to - 1) / k - from / k) + 1;
    }

    private static long word(Bits text, int at) {
        if ((CONSTANTS & ARRAYS) != 0) {
            return (long) Bits.ARRAY_LONG.get(text.array(), at);
        }
        return (CONSTANTS & BUFFERS) != 0 ? text.bufferBytes(at) : text.paddedBytes(at);
    }
}
