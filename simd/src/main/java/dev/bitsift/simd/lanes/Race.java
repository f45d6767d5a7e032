package dev.bitsift.simd.lanes;

import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.paper.SearchLoop;
import dev.bitsift.simd.jvm.Vectors;

/**
 * Runs the steps of an algorithm that skips, and returns early where comparing in lanes would be faster. It keeps
 * account of the start that the lanes would have reached in the time of its own steps, and gives up once that lies
 * ahead of it. So {@link #seek} returns a start before which no match begins, which need not be a match.
 *
 * <p>The unit of time is one shift of Binary-Hash-Matching.
 */
abstract class Race implements SearchLoop {
    /** Where the lanes are before the first step. */
    static final long NOT_STARTED = Long.MIN_VALUE;

    /** The number of starts that the lanes compare in one unit of time. */
    private static final int PACE = 8 * Vectors.BYTES / Costs.SHIFTS_PER_VECTOR;

    /**
     * Returns where the lanes would be after the scalar search has spent the time of so many shifts at start {@code s}. They never
     * trail by more than a hand-over takes, so that a lead gained on easy text cannot hide slow progress on hard text.
     */
    static long advanced(long lanes, long s, int shifts) {
        return Math.max(lanes, s - (long) Costs.SHIFTS_PER_HAND_OVER * PACE) + (long) shifts * PACE;
    }
}
