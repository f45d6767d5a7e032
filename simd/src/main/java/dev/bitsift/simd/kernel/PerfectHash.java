package dev.bitsift.simd.kernel;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Window;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The 16-bit factors that a window shows at one place, and a multiplier that sends each to a slot of its own. If pairs of
 * text bytes are taken every {@code stride} bytes, every match puts one of {@code 8 * stride} factors in one of them.
 *
 * @param offset the distance from a start's byte to the pair
 * @param slots the factor in each. A spare slot holds one that belongs in another, and so equals no pair that is sent to it.
 * @param neighbours at stride 2, for each slot, the byte that a match puts just before that pair or else just after it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PerfectHash(int offset, short multiplier, short[] slots, short[] neighbours) {
    // A factor with fewer of either bit is common in sparse and run-heavy text, where the byte filter does better.
    private static final int MIN_ONES_AND_ZEROS = 3;
    // For 16 factors in 32 slots, one multiplier in a hundred is perfect.
    private static final int MAX_TRIES = 600;

    /** Null if no place in the window suits. */
    static @Nullable PerfectHash of(Window window, int stride, int slotBits) {
        int[] factors = new int[8 * stride];
        for (int q = stride; q + 1 < window.usedBytes(); q++) {
            boolean suitable = true;
            for (int i = 0; i < factors.length; i++) {
                factors[i] = window.pair(q, i);
                int ones = Integer.bitCount(factors[i]);
                suitable &= factors[i] >= 0 && Math.min(ones, 16 - ones) >= MIN_ONES_AND_ZEROS;
            }
            for (int tries = 1; suitable && tries <= MAX_TRIES; tries++) {
                int multiplier = (tries * 0x9E3779B9) >>> 16 | 1;
                if (isPerfect(factors, multiplier, slotBits)) {
                    return of(window.offset() + q, factors, multiplier, slotBits);
                }
            }
        }
        return null;
    }

    private static PerfectHash of(int offset, int[] factors, int multiplier, int slotBits) {
        short[] slots = new short[1 << slotBits];
        short[] neighbours = new short[slots.length];
        Arrays.fill(slots, (short) factors[0]);
        for (int i = 0; i < factors.length; i++) {
            int slot = slot(factors[i], multiplier, slotBits);
            slots[slot] = (short) factors[i];
            // The factor eight shifts on begins a byte sooner, and that eight shifts back ends a byte later.
            neighbours[slot] = (short) (i < 8 ? factors[(i + 8) % factors.length] & 0xFF : factors[i - 8] >>> 8);
        }
        return new PerfectHash(offset, (short) multiplier, slots, neighbours);
    }

    /** For a drill, in which a match is to pass the test of its pair and fail that of the neighbour. */
    PerfectHash withWrongNeighbours() {
        return new PerfectHash(offset, multiplier, slots, new short[slots.length]);
    }

    /** Equal factors count as a collision: a pattern with such a short period is no case for these filters. */
    private static boolean isPerfect(int[] factors, int multiplier, int slotBits) {
        long taken = 0;
        for (int factor : factors) {
            taken |= 1L << slot(factor, multiplier, slotBits);
        }
        return Long.bitCount(taken) == factors.length;
    }

    private static int slot(int pair, int multiplier, int slotBits) {
        return ((pair * multiplier) & 0xFFFF) >>> (16 - slotBits);
    }

    /** A pattern that suits every stride and width, for drills. */
    static Needle sample() {
        return Needle.of("00011010110011111111110000011101");
    }
}
