package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/**
 * Shift-Or over whole bytes: one lookup per text byte tests a {@link Window} at all eight shifts. Its speed does not
 * depend on the data, so it is the other kernels' fallback.
 *
 * <p>Preparation: 256 steps. Memory: 2 KiB. Search: one lookup per byte.
 */
public final class ShiftOrKernel implements WordKernel, DenseKernel {
    private static final int FEW_BYTES = 3;

    /** This is the window's table, moved down so that the last byte which the pattern uses is lowest. */
    private final long[] mismatches;

    private final int offset;
    private final int usedBytes;

    public ShiftOrKernel(Window window) {
        mismatches = window.table(0, 8);
        offset = window.offset();
        usedBytes = window.usedBytes();
        for (int value = 0; value < mismatches.length; value++) {
            mismatches[value] >>>= 8 * (Window.BYTES - usedBytes);
        }
    }

    @Override
    public double speed() {
        return Costs.SHIFT_OR_SPEED;
    }

    @Override
    public int fewWords() {
        return Costs.WORDS_PER_KERNEL_CALL;
    }

    @Override
    public long starts(Bits text, int at) {
        return ~(openingAt(text, at) | closing(mismatches, text.paddedBytes((long) at + offset + usedBytes - 1)));
    }

    @Override
    public int find(Bits text, int from, int to) {
        long[] table = mismatches;
        int ahead = offset + usedBytes - 1;
        int unpadded = Math.min(to, text.endByte() - ahead - 7);
        long open = openingAt(text, from);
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

    /**
     * Returns a prefilter that looks up only every second byte, and so sees half of the window in half of the time. It needs
     * no table of its own, which suits the bytes that are too few to fill a vector.
     */
    public Kernel everySecondByte() {
        return new EverySecondByte();
    }

    private final class EverySecondByte implements Kernel {
        @Override
        public int find(Bits text, int from, int to) {
            long[] table = mismatches;
            int mask = table.length - 1;
            // The first load also ends some windows that begin before the range. Those start out as ruled out.
            long open = ~(-1L << (8 * (usedBytes - 1)));
            for (long at = (long) from - (usedBytes - 1); at < to; at += 8) {
                long bytes = text.paddedBytes(at + offset + usedBytes - 1);
                long second = table[(int) (bytes >>> 16) & mask];
                long fourth = table[(int) (bytes >>> 32) & mask];
                long sixth = table[(int) (bytes >>> 48) & mask];
                long starts = ~(open | table[(int) bytes & mask] | (second << 16) | (fourth << 32) | (sixth << 48));
                if (starts != 0) {
                    return (int) Math.min(to, at + (Long.numberOfTrailingZeros(starts) >>> 3));
                }
                open = (second >>> 48) | (fourth >>> 32) | (sixth >>> 16);
            }
            return to;
        }
    }

    @Override
    public long count(Bits text, int from, int to) {
        long[] table = mismatches;
        int ahead = offset + usedBytes - 1;
        int unpadded = Math.min(to, text.endByte() - ahead) - 7;
        long open = openingAt(text, from);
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
    public long wordBitmap(Bits text, int from, int to) {
        long[] table = mismatches;
        long open = openingAt(text, from);
        long words = 0;
        for (int done = 0; done < to - from; done += 8) {
            long bytes = text.paddedBytes((long) from + done + offset + usedBytes - 1);
            long starts = ~(open | closing(table, bytes));
            words |= ((starts | -starts) >>> 63) << (done >>> 3);
            open = opening(table, bytes);
        }
        return words;
    }

    /** Returns what the bytes before the end of the window at {@code at} rule out for it and the next seven. */
    private long openingAt(Bits text, int at) {
        return opening(mismatches, text.paddedBytes((long) at + offset) << (8 * (Window.BYTES + 1 - usedBytes)));
    }

    /** Returns what eight text bytes rule out for the eight windows that end in them. The mask spares bounds checks. */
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

    /** Returns what eight text bytes rule out for the windows that begin in them and end in the next eight. */
    private long opening(long[] table, long bytes) {
        int mask = table.length - 1;
        long near = (table[(int) (bytes >>> 48) & mask] >>> 16) | (table[(int) (bytes >>> 56) & mask] >>> 8);
        return usedBytes <= FEW_BYTES
                ? near
                : near
                        | (table[(int) (bytes >>> 8) & mask] >>> 56)
                        | (table[(int) (bytes >>> 16) & mask] >>> 48)
                        | (table[(int) (bytes >>> 24) & mask] >>> 40)
                        | (table[(int) (bytes >>> 32) & mask] >>> 32)
                        | (table[(int) (bytes >>> 40) & mask] >>> 24);
    }
}
