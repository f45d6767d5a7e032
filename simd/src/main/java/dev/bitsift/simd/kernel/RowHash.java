package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;

import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Sends a byte to row {@code key + (key >>> shift & mask)} of a table. For most keys, some hash of this form gives each
 * of the eight shifts its own row.
 */
record RowHash(int shift, int mask) {
    /** Returns a hash that tells the eight values of window byte {@code q} apart, or null if there is none. */
    static @Nullable RowHash of(Window window, int q) {
        int[] keys = new int[8];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = window.ones(q, i);
        }
        for (int shift = 1; shift < 8; shift++) {
            // The mask keeps to the byte's own bits.
            for (int mask = 0; mask < Math.min(BYTES, 256 >>> shift); mask++) {
                RowHash hash = new RowHash(shift, mask);
                long taken = 0;
                for (int key : keys) {
                    taken |= 1L << hash.row(key);
                }
                if (Long.bitCount(taken) == keys.length) {
                    return hash;
                }
            }
        }
        return null;
    }

    int row(int key) {
        return (key + ((key >>> shift) & mask)) & Vectors.INDEX;
    }
}
