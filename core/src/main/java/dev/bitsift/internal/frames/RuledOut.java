package dev.bitsift.internal.frames;

import java.util.Arrays;

/**
 * Remembers the syncs ahead of the search that are bound to fail the check. If a candidate's check passes at 100 and 200
 * and fails at 300, then the checks of the syncs at 100 and 200 would fail at 300 too. Without this record each would test
 * the same offsets again, and time would grow with {@code confirm}.
 */
final class RuledOut {
    /** Has a bit for each offset modulo {@link #reach} and each orientation. */
    private final long[] ring;

    private final int reach;
    private final int orientations;
    private int count;

    /** Makes room for syncs up to {@code distance} bits ahead of the search, in this many orientations. */
    RuledOut(int distance, int orientations) {
        this.reach = distance + 1;
        this.orientations = orientations;
        ring = new long[(int) ((long) reach * orientations / Long.SIZE) + 1];
    }

    void add(long offset, int orientation) {
        long bit = bit(offset, orientation);
        // With slips, the checks of two candidates can reach the same sync.
        count += contains(bit) ? 0 : 1;
        ring[(int) (bit >>> 6)] |= 1L << bit;
    }

    /** Returns whether the sync was ruled out. The search meets every sync in turn, which empties the ring behind it. */
    boolean remove(long offset, int orientation) {
        if (count == 0) {
            return false;
        }
        long bit = bit(offset, orientation);
        if (!contains(bit)) {
            return false;
        }
        ring[(int) (bit >>> 6)] &= ~(1L << bit);
        count--;
        return true;
    }

    void clear() {
        if (count > 0) {
            Arrays.fill(ring, 0);
            count = 0;
        }
    }

    private boolean contains(long bit) {
        return (ring[(int) (bit >>> 6)] & (1L << bit)) != 0;
    }

    private long bit(long offset, int orientation) {
        return offset % reach * orientations + orientation;
    }
}
