package dev.bitsift.internal.frames;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.RecentBits;

/** Holds the stream's latest bits, addressed by offset. They lie in its own copy, or in a chunk that it has borrowed. */
final class InputBuffer {
    private final RecentBits own;

    private Bits bits;
    /** Bit 0 of the storage has this offset in the stream. */
    private long origin;

    private long end;
    private boolean finished;

    /** Keeps {@code span} bits, and takes up to {@code maxAppend} more at a time. */
    InputBuffer(int span, int maxAppend, boolean lsbFirst) {
        own = new RecentBits(span, maxAppend, lsbFirst);
        bits = own.bits();
    }

    void reset(long offset) {
        own.clear();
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

    /** Appends a copy of part of a chunk. */
    void append(Bits chunk, long from, int count) {
        own.append(chunk, from, count);
        end += count;
        origin = end - own.length();
    }

    /** Reads a chunk in place, instead of its own copy. The chunk's storage bit {@code from} is the stream's next bit. */
    void borrow(Bits chunk, long from, long count) {
        bits = chunk;
        origin = end - from;
        end += count;
    }

    /** Lets go of the borrowed chunk, and keeps a copy of its bits from the offset {@code oldest} on. */
    void giveBack(long oldest) {
        Bits chunk = bits;
        bits = own.bits();
        own.clear();
        own.append(chunk, at(oldest), (int) (end - oldest));
        origin = oldest;
    }
}
