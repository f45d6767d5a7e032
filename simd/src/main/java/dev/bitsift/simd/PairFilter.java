package dev.bitsift.simd;

import dev.bitsift.internal.kernel.Window;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The table of a filter that needs one load and one lookup a vector. Four whole pattern bytes cover a text pair that
 * starts at an even distance, whatever the shift, so that pair is one of 16 factors. A perfect hash gives each factor
 * its own lane of a 512-bit vector, and a pair passes if it equals the factor in its slot.
 */
final class PairFilter implements WindowKernel.Filter {
    static final int SLOTS = 32;
    static final int HASH_SHIFT = 11;

    private static final int FACTORS = 16;
    // A factor with fewer of either bit is common in sparse and run-heavy text, where the byte filter does better.
    private static final int MIN_ONES_AND_ZEROS = 3;
    // One multiplier in a hundred is perfect.
    private static final int MAX_TRIES = 600;

    /** The distance from the start byte to the first pair. */
    final int offset;

    final short multiplier;
    final short[] table = new short[SLOTS];

    private PairFilter(int offset, int multiplier, int[] factors) {
        this.offset = offset;
        this.multiplier = (short) multiplier;
        // Spare slots hold a factor that belongs in another, and so equals no pair that is sent to them.
        Arrays.fill(table, (short) factors[0]);
        for (int factor : factors) {
            table[slot(factor, multiplier)] = (short) factor;
        }
    }

    /** Null if the vectors are too narrow, or no four bytes of the window suit. */
    static @Nullable PairFilter of(Window window) {
        for (int q = 2; q + 1 < window.usedBytes() && Vectors.BYTES == 2 * SLOTS; q++) {
            int[] factors = new int[FACTORS];
            boolean suitable = true;
            for (int i = 0; i < FACTORS; i++) {
                factors[i] = window.pair(q, i);
                int ones = Integer.bitCount(factors[i]);
                suitable &= factors[i] >= 0 && Math.min(ones, 16 - ones) >= MIN_ONES_AND_ZEROS;
            }
            for (int tries = 1; suitable && tries <= MAX_TRIES; tries++) {
                int multiplier = (tries * 0x9E3779B9) >>> 16 | 1;
                if (isPerfect(multiplier, factors)) {
                    return new PairFilter(window.offset() + q, multiplier, factors);
                }
            }
        }
        return null;
    }

    /** Equal factors count as a collision: a pattern with such a short period is no case for this filter. */
    private static boolean isPerfect(int multiplier, int[] factors) {
        int taken = 0;
        for (int factor : factors) {
            taken |= 1 << slot(factor, multiplier);
        }
        return Integer.bitCount(taken) == FACTORS;
    }

    private static int slot(int pair, int multiplier) {
        return ((pair * multiplier) & 0xFFFF) >>> HASH_SHIFT;
    }
}
