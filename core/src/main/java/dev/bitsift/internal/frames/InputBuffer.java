package dev.bitsift.internal.frames;

import dev.bitsift.internal.bits.BitCopy;
import dev.bitsift.internal.bits.Bits;

/** Holds the stream's latest bits, addressed by offset. They lie in its own array, or in a chunk that it has borrowed. */
final class InputBuffer {
    private final byte[] bytes;
    private final Bits ownBits;

    private Bits bits;
    /** Bit 0 of the storage has this offset in the stream. */
    private long origin;

    private long end;
    private boolean finished;

    /** Keeps up to {@code span} bits, and takes up to {@code maxAppend} more at a time. */
    InputBuffer(int span, int maxAppend, boolean lsbFirst) {
        // With room for a second span, the kept bits seldom have to be moved to the front.
        bytes = new byte[(2 * span + maxAppend) / 8 + 2];
        ownBits = Bits.of(bytes, 0, bytes.length, lsbFirst);
        bits = ownBits;
    }

    void reset(long offset) {
        origin = offset;
        end = offset;
        finished = false;
    }

    void finish() {
        finished = true;
    }

    boolean isFinished() {
        return finished;
    }

    /** Returns the offset after the last bit. */
    long end() {
        return end;
    }

    Bits bits() {
        return bits;
    }

    /** Returns the position of an offset in {@link #bits}. */
    long at(long offset) {
        return offset - origin;
    }

    /** Appends a copy of part of a chunk. To make room, it may drop the bits before the offset {@code oldest}. */
    void append(Bits chunk, long from, long count, long oldest) {
        if (at(end) + count > 8L * bytes.length) {
            int dropped = (int) (at(oldest) / 8);
            System.arraycopy(bytes, dropped, bytes, 0, (int) ((at(end) + 7) / 8) - dropped);
            origin += 8L * dropped;
        }
        BitCopy.copy(chunk, from, count, bytes, at(end), ownBits.lsbFirst());
        end += count;
    }

    /** Reads a chunk in place, instead of its own array. The chunk's storage bit {@code from} is the stream's next bit. */
    void borrow(Bits chunk, long from, long count) {
        bits = chunk;
        origin = end - from;
        end += count;
    }

    /** Lets go of the borrowed chunk, and keeps a copy of its bits from the offset {@code oldest} on. */
    void giveBack(long oldest) {
        Bits chunk = bits;
        bits = ownBits;
        BitCopy.copy(chunk, at(oldest), end - oldest, bytes, 0, ownBits.lsbFirst());
        origin = oldest;
    }
}
