package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Counts the bit errors in one {@link Window} of the pattern at every start. A table gives a text byte's distance from
 * each window byte at all eight shifts, one shift to a byte of a {@code long}, so a sum of entries counts eight starts.
 *
 * <p>Preparation and memory: 16 KiB. Search: five or eight lookups a byte.
 */
public final class ShiftAddKernel implements WordKernel {
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long TOP_BITS = EACH_BYTE << 7;
    private static final int SHORT_BYTES = 5;
    // Five bytes let one random start in 100,000 pass with this many errors.
    private static final int MAX_ERRORS_FOR_SHORT = 4;

    /**
     * Index {@code 8 * value + q} holds a text byte's distances from window byte q. The distances from byte 0 are
     * biased, so that too many errors set the top bit of a sum.
     */
    private final long[] distances = new long[256 * Window.BYTES];

    /**
     * Subtracting one of these from a sum leaves a top bit set just where the complement passes. The first is for all
     * window bytes, and the second for the first five.
     */
    private final long complement;

    private final long shortComplement;
    private final int offset;
    private final boolean isShort;
    private final boolean hasSelectiveStart;

    /**
     * Builds the table. {@code bothPolarities} lets the complement pass too, whose distance is the number of fixed bits
     * less the pattern's distance.
     */
    public ShiftAddKernel(Window window, int maxErrors, boolean bothPolarities) {
        offset = window.offset();
        isShort = window.usedBytes() <= SHORT_BYTES;
        hasSelectiveStart = maxErrors <= MAX_ERRORS_FOR_SHORT && window.beginsWithFixedBits(8 * SHORT_BYTES - 7);
        int errors = Math.min(maxErrors, Long.SIZE);
        distances[0] = (127 - errors) * EACH_BYTE;
        for (int bit = 0; bit < 8; bit++) {
            long[] mismatches = window.table(bit, 1);
            for (int q = 0; q < Window.BYTES; q++) {
                long ifZero = spread(mismatches[0] >>> (56 - 8 * q));
                long ifOne = spread(mismatches[1] >>> (56 - 8 * q));
                for (int value = 0; value < 1 << bit; value++) {
                    distances[8 * (value + (1 << bit)) + q] = distances[8 * value + q] + ifOne;
                    distances[8 * value + q] += ifZero;
                }
            }
        }
        complement = complement(Window.BYTES, errors, bothPolarities);
        shortComplement = complement(SHORT_BYTES, errors, bothPolarities);
    }

    /**
     * Returns, for each shift, how many distances lie between those of the pattern's matches and those of the
     * complement's.
     */
    private long complement(int bytes, int errors, boolean bothPolarities) {
        // A byte of zeros and one of ones together differ from the pattern in each fixed bit.
        long fixed = -2L * (127 - errors) * EACH_BYTE;
        for (int q = 0; q < bytes; q++) {
            fixed += distances[q] + distances[8 * 255 + q];
        }
        long between = 0;
        for (int s = 0; s < Long.SIZE; s += 8) {
            between |= Math.max(0, ((fixed >>> s) & 0xFF) - (bothPolarities ? 2 * errors + 1 : errors)) << s;
        }
        return between;
    }

    /**
     * Returns a top bit for each shift that passes. Its sum is then below 128, which matches the pattern, or large
     * enough to match the complement.
     */
    private static long passes(long sum, long complement) {
        return ~(sum ^ (sum - complement)) & TOP_BITS;
    }

    /** Moves each bit {@code s} of the low byte into byte {@code s} of the result. */
    private static long spread(long shifts) {
        long bytes = 0;
        for (int s = 0; s < 8; s++) {
            bytes |= ((shifts >>> s) & 1) << (8 * s);
        }
        return bytes;
    }

    @Override
    public double speed() {
        return isShort ? Costs.SHORT_SHIFT_ADD_SPEED : Costs.LONG_SHIFT_ADD_SPEED;
    }

    /** Returns a prefilter that reads only the window's first five bytes, or null if that gains nothing. */
    public @Nullable Kernel prefilter() {
        return !isShort && hasSelectiveStart ? new FirstBytes() : null;
    }

    private final class FirstBytes implements Kernel {
        @Override
        public int find(Bits text, int from, int to) {
            int unpadded = Math.min(to, text.endByte() - offset - 7);
            return unpadded - from >= Window.BYTES
                    ? skipShort(text, from + offset, unpadded + offset) - offset
                    : ShiftAddKernel.this.find(text, from, to);
        }
    }

    @Override
    public int find(Bits text, int from, int to) {
        int unpadded = Math.min(to, text.endByte() - offset - 7);
        int at = from;
        while (at < to) {
            if (unpadded - at >= Window.BYTES) {
                at = skip(text, at + offset, unpadded + offset) - offset;
            }
            if (at < to && passing(text.paddedBytes((long) at + offset)) != 0) {
                return at;
            }
            at += at < to ? 1 : 0;
        }
        return to;
    }

    /** Returns a byte before which no window passes. The range must have eight bytes, and the text seven more. */
    int skip(Bits text, int from, int end) {
        return isShort ? skipShort(text, from, end) : skipLong(text, from, end);
    }

    private int skipShort(Bits text, int from, int end) {
        byte[] array = text.array();
        return array != null ? skipShort(array, from, end) : skipShortInBuffer(text, from, end);
    }

    /**
     * Skips through an array, and reads each byte once. {@code sumN} adds up the first N entries for the window that
     * began N bytes back.
     */
    private int skipShort(byte[] text, int from, int end) {
        long[] table = distances;
        long sum1 = 0;
        long sum2 = 0;
        long sum3 = 0;
        long sum4 = 0;
        for (int at = from; at < end + SHORT_BYTES - 1; at++) {
            int row = (text[at] & 0xFF) << 3;
            long sum = sum4 + table[row + 4];
            sum4 = sum3 + table[row + 3];
            sum3 = sum2 + table[row + 2];
            sum2 = sum1 + table[row + 1];
            sum1 = table[row];
            if (passes(sum, shortComplement) != 0 && at - from >= SHORT_BYTES - 1) {
                return at - (SHORT_BYTES - 1);
            }
        }
        return end;
    }

    /** Skips through a buffer eight bytes at a time, because a buffer is slow to read by the byte. */
    private int skipShortInBuffer(Bits text, int from, int end) {
        long[] table = distances;
        long sum1 = 0;
        long sum2 = 0;
        long sum3 = 0;
        long sum4 = 0;
        for (int at = from; at < end; at += Long.BYTES) {
            long bytes = text.bufferBytes(at);
            for (int i = 0; i < Long.BYTES; i++, bytes >>>= 8) {
                int row = ((int) bytes & 0xFF) << 3;
                long sum = sum4 + table[row + 4];
                sum4 = sum3 + table[row + 3];
                sum3 = sum2 + table[row + 2];
                sum2 = sum1 + table[row + 1];
                sum1 = table[row];
                if (passes(sum, shortComplement) != 0 && at + i - from >= SHORT_BYTES - 1) {
                    return Math.min(end, at + i - (SHORT_BYTES - 1));
                }
            }
        }
        return end - (SHORT_BYTES - 1);
    }

    private int skipLong(Bits text, int from, int end) {
        long[] table = distances;
        long sum1 = 0;
        long sum2 = 0;
        long sum3 = 0;
        long sum4 = 0;
        long sum5 = 0;
        long sum6 = 0;
        long sum7 = 0;
        for (int at = from; at < end; at += Long.BYTES) {
            long bytes = text.bytes(at);
            for (int i = 0; i < Long.BYTES; i++, bytes >>>= 8) {
                int row = ((int) bytes & 0xFF) << 3;
                long sum = sum7 + table[row + 7];
                sum7 = sum6 + table[row + 6];
                sum6 = sum5 + table[row + 5];
                sum5 = sum4 + table[row + 4];
                sum4 = sum3 + table[row + 3];
                sum3 = sum2 + table[row + 2];
                sum2 = sum1 + table[row + 1];
                sum1 = table[row];
                if (passes(sum, complement) != 0 && at + i - from >= Window.BYTES - 1) {
                    return at + i - (Window.BYTES - 1);
                }
            }
        }
        return end - (Window.BYTES - 1);
    }

    @Override
    public long starts(Bits text, int at) {
        long starts = 0;
        for (int i = 0; i < 8; i++) {
            starts |= passing(text.paddedBytes((long) at + i + offset)) << (8 * i);
        }
        return starts;
    }

    /**
     * Returns a mask in which bit {@code s} is set if the window passes at shift {@code s} of these bytes. The product
     * gathers the top bits.
     */
    private long passing(long bytes) {
        return (passes(sum(bytes), complement) * 0x0002040810204081L) >>> 56;
    }

    /** Returns the sum of the table's entries for these bytes. Masking the indexes spares bounds checks. */
    private long sum(long bytes) {
        long[] table = distances;
        int mask = table.length - 1;
        long firstFive = table[((int) bytes & 0xFF) << 3 & mask]
                + table[(((int) (bytes >>> 5) & 0x7F8) | 1) & mask]
                + table[(((int) (bytes >>> 13) & 0x7F8) | 2) & mask]
                + table[(((int) (bytes >>> 21) & 0x7F8) | 3) & mask]
                + table[(((int) (bytes >>> 29) & 0x7F8) | 4) & mask];
        return isShort
                ? firstFive
                : firstFive
                        + table[(((int) (bytes >>> 37) & 0x7F8) | 5) & mask]
                        + table[(((int) (bytes >>> 45) & 0x7F8) | 6) & mask]
                        + table[(((int) (bytes >>> 53) & 0x7F8) | 7) & mask];
    }
}
