package dev.bitsift.cli.find;

import dev.bitsift.BitText;
import java.nio.ByteBuffer;

/** The recent bits of a stream, which {@code --extract} prints from. */
final class History {
    private static final int STEP = 56;

    private ByteBuffer bytes = ByteBuffer.allocate(1 << 16);

    /** The stream's offset of the first bit that is held. It is a multiple of 8. */
    private long start;

    private int length;

    void clear() {
        start = 0;
        length = 0;
    }

    /** Adds a chunk. Bits before offset {@code needed} may be dropped. */
    void append(BitText chunk, long needed) {
        makeRoom((int) chunk.length(), needed);
        for (long done = 0; done < chunk.length(); done += STEP) {
            int count = (int) Math.min(STEP, chunk.length() - done);
            int used = length & 7;
            long head = bytes.getLong(length / 8) & ~(-1L >>> used);
            bytes.putLong(length / 8, head | (chunk.bits(done, count) << (64 - used - count)));
            length += count;
        }
    }

    private void makeRoom(int bits, long needed) {
        if ((length + bits) / 8 + Long.BYTES < bytes.capacity()) {
            return;
        }
        int dropped = (int) Math.max(0, (needed - start) / 8);
        int kept = (length + 7) / 8 - dropped;
        // The buffer gets twice the room that it needs, so that its bytes seldom move.
        int capacity = 2 * (kept + bits / 8 + Long.BYTES);
        bytes = ByteBuffer.allocate(capacity).put(0, bytes, dropped, kept);
        start += 8L * dropped;
        length -= 8 * dropped;
    }

    BitText text() {
        return BitText.wrap(bytes).slice(0, length);
    }

    /** Returns up to {@code bits} bits from offset {@code from} of the stream. */
    BitText read(long from, int bits) {
        return text().slice(from - start, Math.min(length, from - start + bits));
    }
}
