package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Window;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The 16 factors of 16 bits that a window shows at one place, and a multiplier that sends each to a slot of its own. If the
 * text is cut into pairs of bytes, every match puts one of these factors in a pair. That takes 32 fixed bits in a row.
 *
 * <p>For {@code 1ACFFC1D}, the second pair of a match is {@code FC1D} at shift 0, {@code FE0E} at shift 1, {@code FF07} at
 * shift 2, and so on up to {@code 359F} at shift 15.
 *
 * @param offset the distance from a start's byte to the pair
 * @param slots the factor in each slot. A spare slot holds one that belongs in another, so no pair that is sent there equals it.
 * @param neighbours for each slot, the byte that a match puts just before that pair or else just after it
 */
@SuppressWarnings("ArrayRecordComponent") // No two hashes are compared.
record PerfectHash(int offset, short multiplier, short[] slots, short[] neighbours) {
    private static final int FACTORS = 16;
    // A factor with fewer ones or zeros than this is common in sparse and run-heavy text, where a prefilter on rare
    // bits does better.
    private static final int MIN_ONES_AND_ZEROS = 3;
    // For 16 factors in 32 slots, one multiplier in a hundred is perfect.
    private static final int MAX_TRIES = 600;

    /**
     * Returns a hash whose slot is {@code slotBits} bits of the product, from {@code lowBit} up. Returns null if no
     * place in the window suits.
     */
    static @Nullable PerfectHash of(Window window, int lowBit, int slotBits) {
        int[] factors = new int[FACTORS];
        int[] slots = new int[FACTORS];
        for (int q = 2; q + 1 < window.usedBytes(); q++) {
            boolean suitable = areBalanced(window, q, FACTORS);
            for (int i = 0; i < FACTORS; i++) {
                factors[i] = window.pair(q, i);
            }
            for (int tries = 1; suitable && tries <= MAX_TRIES; tries++) {
                int multiplier = (tries * 0x9E3779B9) >>> 16 | 1;
                long taken = 0;
                for (int i = 0; i < FACTORS; i++) {
                    slots[i] = ((factors[i] * multiplier) >>> lowBit) & ((1 << slotBits) - 1);
                    taken |= 1L << slots[i];
                }
                // Equal factors count as a collision, because this hash does not suit a pattern with such a short
                // period.
                if (Long.bitCount(taken) == FACTORS) {
                    return of(window.offset() + q, multiplier, factors, slots, 1 << slotBits);
                }
            }
        }
        return null;
    }

    private static PerfectHash of(int offset, int multiplier, int[] factors, int[] slotOfEach, int size) {
        short[] slots = new short[size];
        short[] neighbours = new short[size];
        Arrays.fill(slots, (short) factors[0]);
        for (int i = 0; i < FACTORS; i++) {
            slots[slotOfEach[i]] = (short) factors[i];
            // The factor eight shifts on begins a byte sooner, and that eight shifts back ends a byte later.
            neighbours[slotOfEach[i]] = (short) (i < 8 ? factors[i + 8] & 0xFF : factors[i - 8] >>> 8);
        }
        return new PerfectHash(offset, (short) multiplier, slots, neighbours);
    }

    /**
     * Returns whether window bytes {@code q} and {@code q + 1} are fixed, and have enough ones and zeros, at each of
     * the first {@code shifts} shifts.
     */
    static boolean areBalanced(Window window, int q, int shifts) {
        for (int shift = 0; shift < shifts; shift++) {
            int factor = window.pair(q, shift);
            int ones = Integer.bitCount(factor);
            if (factor < 0 || Math.min(ones, 16 - ones) < MIN_ONES_AND_ZEROS) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns a copy for the warm-up, in which a match passes the test of its pair and fails the test of the neighbour.
     */
    PerfectHash withWrongNeighbours() {
        return new PerfectHash(offset, multiplier, slots, new short[slots.length]);
    }

    /** Returns a pattern for the warm-up that suits every vector width. */
    static Needle sample() {
        return Needle.of("00011010110011111111110000011101");
    }
}
