package dev.bitsift.internal.frames;

import dev.bitsift.BitPacker;
import dev.bitsift.BitText;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.function.Predicate;

/** Keeps the stream's latest soft values in a ring, and passes their hard decisions on, a piece at a time. */
public final class SoftInput {
    // A piece is packed while it is still in the cache, and is long enough to make the cost of a feed small.
    private static final int PIECE_BYTES = 32 * 1024;

    private final BitPacker.Format format;
    private final int valueBytes;
    private final BitPacker packer;
    private final Predicate<BitText> hardInput;
    private final byte[] ring;
    private final FloatBuffer ringAsFloats;

    private long streamStart;
    /** The next byte goes to this index of the ring. */
    private int next;

    /**
     * Makes room for all that a synchronizer may need.
     *
     * @param hardInput takes each piece's bits, and returns false to stop
     */
    public SoftInput(BitPacker.Format format, Framing framing, int longestSync, Predicate<BitText> hardInput) {
        this.format = format;
        this.hardInput = hardInput;
        valueBytes = format == BitPacker.Format.FLOAT32 ? Float.BYTES : 1;
        ring = new byte[(framing.span(longestSync) + 1) * valueBytes + PIECE_BYTES];
        ringAsFloats = ByteBuffer.wrap(ring).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        packer = new BitPacker(format);
        // This makes the packer allocate for the longest piece now.
        packer.pack(ring, 0, PIECE_BYTES);
    }

    BitPacker.Format format() {
        return format;
    }

    public void reset(long position) {
        streamStart = position;
        next = 0;
        packer.reset();
    }

    /** Throws if the input has ended within a float. */
    public void finish() {
        packer.finish();
    }

    public boolean feed(byte[] values, int from, int to) {
        for (int at = from, size; ; at += size) {
            size = Math.min(to - at, room());
            System.arraycopy(values, at, ring, next, size);
            boolean goesOn = passOn(size);
            if (!goesOn || at + size == to) {
                return goesOn;
            }
        }
    }

    public boolean feed(ByteBuffer values) {
        for (int at = values.position(), size; ; at += size) {
            size = Math.min(values.limit() - at, room());
            values.get(at, ring, next, size);
            boolean goesOn = passOn(size);
            if (!goesOn || at + size == values.limit()) {
                return goesOn;
            }
        }
    }

    public boolean feed(float[] values, int from, int to) {
        if (format != BitPacker.Format.FLOAT32) {
            throw new IllegalStateException("a float[] needs a synchronizer for FLOAT32, not " + format);
        }
        if (next % Float.BYTES != 0) {
            throw new IllegalStateException(
                    "a float[] cannot follow a float that has only " + next % Float.BYTES + " of its 4 bytes");
        }
        for (int at = from, count; ; at += count) {
            count = Math.min(to - at, room() / Float.BYTES);
            ringAsFloats.put(next / Float.BYTES, values, at, count);
            boolean goesOn = passOn(Float.BYTES * count);
            if (!goesOn || at + count == to) {
                return goesOn;
            }
        }
    }

    private int room() {
        return Math.min(PIECE_BYTES, ring.length - next);
    }

    /** Packs the bytes that were just put at {@link #next}, and passes their bits on. */
    private boolean passOn(int size) {
        BitText bits = packer.pack(ring, next, size);
        next = next + size == ring.length ? 0 : next + size;
        return hardInput.test(bits);
    }

    /** Copies {@code count} values, from this offset of the stream, to the start of the target. */
    void copy(long offset, int count, byte[] target) {
        int from = (int) ((offset - streamStart) % (ring.length / valueBytes)) * valueBytes;
        int size = count * valueBytes;
        int beforeWrap = Math.min(size, ring.length - from);
        System.arraycopy(ring, from, target, 0, beforeWrap);
        System.arraycopy(ring, 0, target, beforeWrap, size - beforeWrap);
    }
}
