package dev.bitsift.internal.bits;

import java.nio.ByteBuffer;

/** A piece of a borrowed buffer, copied to an array. Vectors cannot load from the buffer itself without garbage. */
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

    /** Holds bytes {@code [first, end)} of the buffer, which may be read up to {@code limit}. Returns the index of the first. */
    int hold(ByteBuffer buffer, int first, int end, int limit) {
        if (first < from || end > to) {
            // Twice what is asked for, or a search that stops often would copy the same piece again at each stop.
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
