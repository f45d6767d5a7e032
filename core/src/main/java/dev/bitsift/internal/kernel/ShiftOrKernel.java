package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.util.Arrays;
import java.util.List;

/**
 * Shift-Or over whole bytes: one lookup per text byte tests a {@link Window} at all eight shifts. Its speed does not
 * depend on the data, so it is what the other kernels hand over to.
 *
 * <p>Preparation: 256 steps. Memory: 2 KiB. Search: one lookup per byte.
 */
public final class ShiftOrKernel implements WordKernel, DenseKernel {
    private final long[] mismatches;
    private final int offset;
    private final boolean exact;

    public ShiftOrKernel(Window window) {
        this(window.table(0, 8), window.offset(), window.coversPattern());
    }

    private ShiftOrKernel(long[] mismatches, int offset, boolean exact) {
        this.mismatches = mismatches;
        this.offset = offset;
        this.exact = exact;
    }

    /** One filter for several patterns: a byte rules out a shift only if it does so for all of them. */
    public static ShiftOrKernel superimposed(List<Needle> needles, boolean lsbFirst) {
        long[] shared = new long[256];
        Arrays.fill(shared, -1L);
        for (Needle needle : needles) {
            long[] own = new Window(needle, 0, lsbFirst).table(0, 8);
            Arrays.setAll(shared, value -> shared[value] & own[value]);
        }
        return new ShiftOrKernel(shared, 0, false);
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    @Override
    public long starts(Bits text, int at) {
        long first = (long) at + offset;
        return ~(opening(mismatches, text.paddedBytes(first) << 8) | closing(mismatches, text.paddedBytes(first + 7)));
    }

    @Override
    public int find(Bits text, int from, int to) {
        long[] table = mismatches;
        int ahead = offset + 7;
        int unpadded = Math.min(to, text.endByte() - ahead - 7);
        long open = opening(table, text.paddedBytes((long) from + offset) << 8);
        int at = from;
        for (; at < unpadded; at += 8) {
            long bytes = text.bytes(at + ahead);
            long starts = ~(open | closing(table, bytes));
            open = opening(table, bytes);
            if (starts != 0) {
                return Math.min(to, at + (Long.numberOfTrailingZeros(starts) >>> 3));
            }
        }
        for (long edge = at; edge < to; edge += 8) {
            long bytes = text.paddedBytes(edge + ahead);
            long starts = ~(open | closing(table, bytes));
            if (starts != 0) {
                return (int) Math.min(to, edge + (Long.numberOfTrailingZeros(starts) >>> 3));
            }
            open = opening(table, bytes);
        }
        return to;
    }

    @Override
    public long count(Bits text, int from, int to) {
        long[] table = mismatches;
        int ahead = offset + 7;
        int unpadded = Math.min(to, text.endByte() - ahead) - 7;
        long open = opening(table, text.paddedBytes((long) from + offset) << 8);
        long count = 0;
        int at = from;
        for (; at < unpadded; at += 8) {
            long bytes = text.bytes(at + ahead);
            count += Long.bitCount(~(open | closing(table, bytes)));
            open = opening(table, bytes);
        }
        for (long edge = at; edge < to; edge += 8) {
            count += Long.bitCount(starts(text, (int) edge) << (8 * Math.max(0, edge + 8 - to)));
        }
        return count;
    }

    @Override
    public long survey(Bits text, int from, int to) {
        long[] table = mismatches;
        long open = opening(table, text.paddedBytes((long) from + offset) << 8);
        long words = 0;
        for (int done = 0; done < to - from; done += 8) {
            long bytes = text.paddedBytes((long) from + done + offset + 7);
            long starts = ~(open | closing(table, bytes));
            words |= ((starts | -starts) >>> 63) << (done >>> 3);
            open = opening(table, bytes);
        }
        return words;
    }

    /** What eight text bytes rule out for the eight windows that end in them. The mask spares bounds checks. */
    private static long closing(long[] table, long bytes) {
        int mask = table.length - 1;
        return table[(int) bytes & mask]
                | (table[(int) (bytes >>> 8) & mask] << 8)
                | (table[(int) (bytes >>> 16) & mask] << 16)
                | (table[(int) (bytes >>> 24) & mask] << 24)
                | (table[(int) (bytes >>> 32) & mask] << 32)
                | (table[(int) (bytes >>> 40) & mask] << 40)
                | (table[(int) (bytes >>> 48) & mask] << 48)
                | (table[(int) (bytes >>> 56) & mask] << 56);
    }

    /** What the same bytes rule out for the windows that begin in them and end in the next eight. */
    private static long opening(long[] table, long bytes) {
        int mask = table.length - 1;
        return (table[(int) (bytes >>> 8) & mask] >>> 56)
                | (table[(int) (bytes >>> 16) & mask] >>> 48)
                | (table[(int) (bytes >>> 24) & mask] >>> 40)
                | (table[(int) (bytes >>> 32) & mask] >>> 32)
                | (table[(int) (bytes >>> 40) & mask] >>> 24)
                | (table[(int) (bytes >>> 48) & mask] >>> 16)
                | (table[(int) (bytes >>> 56) & mask] >>> 8);
    }
}
