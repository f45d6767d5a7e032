package dev.bitsift.internal.frames;

import java.util.Arrays;

/**
 * Syncs ahead of the hunt that cannot be confirmed: those between a failed candidate and the due offset that failed it.
 * Without this record each would test the same offsets again, and time would grow with {@code confirm}.
 */
final class RuledOut {
    /** A ring of offsets, with a bit for each polarity. */
    private final long[] ring;

    private final int reach;
    private int count;

    /** For syncs up to {@code distance} bits ahead. */
    RuledOut(int distance) {
        reach = distance + 1;
        ring = new long[reach / 32 + 1];
    }

    void add(long offset, boolean inverted) {
        int bit = bit(offset, inverted);
        ring[bit >>> 6] |= 1L << bit;
        count++;
    }

    /** Returns whether the sync was ruled out. The hunt meets every sync in turn, which empties the ring behind it. */
    boolean remove(long offset, boolean inverted) {
        if (count == 0) {
            return false;
        }
        int bit = bit(offset, inverted);
        if ((ring[bit >>> 6] & (1L << bit)) == 0) {
            return false;
        }
        ring[bit >>> 6] &= ~(1L << bit);
        count--;
        return true;
    }

    void clear() {
        if (count > 0) {
            Arrays.fill(ring, 0);
            count = 0;
        }
    }

    private int bit(long offset, boolean inverted) {
        return 2 * (int) (offset % reach) + (inverted ? 1 : 0);
    }
}
