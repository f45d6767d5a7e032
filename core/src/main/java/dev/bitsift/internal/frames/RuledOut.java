package dev.bitsift.internal.frames;

import java.util.Arrays;

/**
 * Remembers the syncs ahead of the search that are bound to fail the check. If a candidate's check passes at 100 and 200
 * and fails at 300, then the checks of the syncs at 100 and 200 would fail at 300 too. Without this record each would test
 * the same offsets again, and time would grow with {@code confirm}.
 */
final class RuledOut {
    /** Has two bits for each offset modulo {@link #reach}, one for each polarity. */
    private final long[] ring;

    private final int reach;
    private int count;

    /** Makes room for syncs up to {@code distance} bits ahead of the search. */
    RuledOut(int distance) {
        reach = distance + 1;
        ring = new long[reach / 32 + 1];
    }

    void add(long offset, boolean inverted) {
        int bit = bit(offset, inverted);
        ring[bit >>> 6] |= 1L << bit;
        count++;
    }

    /** Returns whether the sync was ruled out. The search meets every sync in turn, which empties the ring behind it. */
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
