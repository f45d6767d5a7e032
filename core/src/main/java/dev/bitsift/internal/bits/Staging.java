package dev.bitsift.internal.bits;

import java.nio.ByteBuffer;

/**
 * Holds a piece of a borrowed buffer in an array, because vectors cannot load from the buffer itself without garbage.
 */
final class Staging {
    private byte[] bytes = new byte[0];
    private int from;
    private int to;

    byte[] bytes() {
        return bytes;
    }

    void forget() {
        to = from;
    }

    /**
     * Makes the array hold bytes {@code [first, end)} of the buffer, and returns the index of byte {@code first} in it.
     * The buffer may be read up to {@code limit}.
     */
    int hold(ByteBuffer buffer, int first, int end, int limit) {
        if (first < from || end > to) {
            // Copy twice what is asked for. Otherwise a search with many candidates would copy the same piece again
            // after each one.
            int length = (int) Math.min(2L * (end - first), limit - first);
            if (bytes.length < length) {
                bytes = new byte[2 * Integer.highestOneBit(length)];
            }
            forget();
            buffer.get(first, bytes, 0, length);
            from = first;
            to = first + length;
        }
        return first - from;
    }
}
