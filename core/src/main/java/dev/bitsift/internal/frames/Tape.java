package dev.bitsift.internal.frames;

import dev.bitsift.BitOrder;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.internal.bits.BitCopy;
import dev.bitsift.internal.bits.Bits;

/** The stream's latest bits, by their offsets. They lie in the tape's own memory, or in a chunk that it has borrowed. */
final class Tape {
    private final byte[] bytes;
    private final BitText ownText;
    private final Bits ownBits;

    private BitText text;
    private Bits bits;
    /** The offset of storage bit 0. */
    private long origin;

    private long end;
    private boolean finished;

    /** Keeps up to {@code span} bits, and takes up to {@code maxAppend} more at a time. */
    Tape(int span, int maxAppend, boolean lsbFirst) {
        // The second span makes moving the kept bits rare.
        bytes = new byte[(2 * span + maxAppend) / 8 + 2];
        ownText = BitText.wrap(bytes, lsbFirst ? BitOrder.LSB_FIRST : BitOrder.MSB_FIRST);
        ownBits = Bits.of(bytes, 0, bytes.length, lsbFirst);
        text = ownText;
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

    /** The offset after the last bit. */
    long end() {
        return end;
    }

    Bits bits() {
        return bits;
    }

    /** Where an offset lies in {@link #bits}. */
    long at(long offset) {
        return offset - origin;
    }

    /** Feeds the bits from {@code offset} on to a search. */
    void play(long offset, BitStream search) {
        search.feed(text, at(offset) - bits.start(), at(end) - bits.start());
    }

    /** Copies storage bits of a chunk to the end. Those before the offset {@code oldest} may be dropped. */
    void append(Bits chunk, long from, long count, long oldest) {
        if (at(end) + count > 8L * bytes.length) {
            int dropped = (int) (at(oldest) / 8);
            System.arraycopy(bytes, dropped, bytes, 0, (int) ((at(end) + 7) / 8) - dropped);
            origin += 8L * dropped;
        }
        BitCopy.copy(chunk, from, count, bytes, at(end), ownBits.lsbFirst());
        end += count;
    }

    /** Shows a chunk in place of the tape's own bits. Its storage bit {@code from} follows those appended so far. */
    void borrow(BitText chunkText, Bits chunk, long from, long count) {
        text = chunkText;
        bits = chunk;
        origin = end - from;
        end += count;
    }

    /** Lets go of the chunk, with a copy of its bits from the offset {@code oldest} on. */
    void giveBack(long oldest) {
        Bits chunk = bits;
        text = ownText;
        bits = ownBits;
        BitCopy.copy(chunk, at(oldest), end - oldest, bytes, 0, ownBits.lsbFirst());
        origin = oldest;
    }
}
