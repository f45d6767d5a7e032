package dev.bitsift;

import dev.bitsift.internal.bits.Packing;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Objects;

/**
 * InnerLoop a capture that is not plain packed bits, such as a demodulator's soft decisions, into text to search, chunk by
 * chunk.
 *
 * <pre>{@code
 * BitPacker packer = new BitPacker(BitPacker.Format.FLOAT32);
 * stream.feed(packer.pack(samples));   // for each chunk
 * packer.finish();
 * }</pre>
 *
 * <p>Chunks may be cut anywhere: the bytes of an incomplete word or float are kept for the next chunk. Each text that
 * {@code pack} returns is a view of the packer's own memory, and is valid only until the next {@code pack}.
 *
 * <p>A packer keeps no reference to a chunk. Its memory is 4 KiB plus up to twice its longest result, and it allocates
 * only when a result is longer than every earlier one. It is not thread-safe.
 *
 * @since 0.2.0
 */
public final class BitPacker {
    /** How a capture holds its bits. */
    public enum Format {
        /** One bit in the low bit of each byte, as GNU Radio writes them. The other bits are ignored. */
        UNPACKED(1, 1),
        /** One soft decision in each signed byte: 0 and above is a 1. */
        INT8(1, 1),
        /** One soft decision in each little-endian float: 0 and above is a 1. So -0.0 is a 1, and NaN a 0. */
        FLOAT32(4, 1),
        /** Two bits in the low two of each byte, the higher first. The other bits are ignored. */
        DIBITS(1, 2),
        /** Packed bits in little-endian 16-bit words, whose highest bit comes first. */
        SWAP16(2, 16),
        /** Packed bits in little-endian 32-bit words, whose highest bit comes first. */
        SWAP32(4, 32),
        /**
         * {@link #DIBITS} from a four-level signal of the other sign: each dibit's high bit is flipped.
         *
         * @since 0.2.0
         */
        NEGATED_DIBITS(1, 2);

        private final int wordBytes;
        private final int wordBits;

        Format(int wordBytes, int wordBits) {
            this.wordBytes = wordBytes;
            this.wordBits = wordBits;
        }
    }

    private static final int MAX_BYTES = Integer.MAX_VALUE - 15;

    // Every chunk is copied here piece by piece, behind any bytes carried over from the last, so that one loop for each
    // format serves arrays and buffers alike. The size fits the first-level cache, and packs to a whole number of
    // bytes.
    private final byte[] stage = new byte[4096];
    private final FloatBuffer stageFloats =
            ByteBuffer.wrap(stage).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    private final Format format;

    private int carried;
    private byte[] packed = {};
    private final BitText text = BitText.wrap(packed);
    private long packedBits;

    /**
     * Makes a packer.
     *
     * @param format what the input is
     */
    public BitPacker(Format format) {
        this.format = Objects.requireNonNull(format, "format");
    }

    /**
     * Gets the JIT to compile the code for this packer's format, so that the first chunks do not wait for it. It runs
     * another packer on samples for up to 2 seconds, so this one's last result and carried bytes do not change.
     *
     * <p>The call makes short-lived garbage. Compiled code is shared by the whole JVM, so later calls for the same format
     * return at once.
     *
     * @since 0.3.0
     */
    public void warmUp() {
        PackerWarmUp.run(format);
    }

    /**
     * Packs an array as the next chunk.
     *
     * @param bytes the array
     * @return the bits that this chunk completes, valid until the next {@code pack}
     * @throws IllegalArgumentException if the bits would not fit in a byte array
     */
    public BitText pack(byte[] bytes) {
        return pack(bytes, 0, bytes.length);
    }

    /**
     * Packs part of an array as the next chunk.
     *
     * @param bytes the array
     * @param offset the first byte
     * @param length the number of bytes
     * @return the bits that this chunk completes, valid until the next {@code pack}
     * @throws IndexOutOfBoundsException if the part is not within the array
     * @throws IllegalArgumentException if the bits would not fit in a byte array
     */
    public BitText pack(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        begin(length);
        for (int done = 0; done < length; ) {
            int size = Math.min(length - done, stage.length - carried);
            System.arraycopy(bytes, offset + done, stage, carried, size);
            packStage(size);
            done += size;
        }
        return result();
    }

    /**
     * Packs a buffer from its position to its limit as the next chunk. It may be on the heap, direct, mapped or
     * read-only. Its byte order does not matter, and its state is never changed.
     *
     * @param buffer the buffer
     * @return the bits that this chunk completes, valid until the next {@code pack}
     * @throws IllegalArgumentException if the bits would not fit in a byte array
     */
    public BitText pack(ByteBuffer buffer) {
        begin(buffer.remaining());
        for (int at = buffer.position(); at < buffer.limit(); ) {
            int size = Math.min(buffer.limit() - at, stage.length - carried);
            buffer.get(at, stage, carried, size);
            packStage(size);
            at += size;
        }
        return result();
    }

    /**
     * Packs soft decisions as the next chunk.
     *
     * @param floats the array
     * @return one bit for each, valid until the next {@code pack}
     * @throws IllegalStateException unless the format is {@link Format#FLOAT32} and no float is incomplete
     */
    public BitText pack(float[] floats) {
        return pack(floats, 0, floats.length);
    }

    /**
     * Packs part of an array of soft decisions as the next chunk.
     *
     * @param floats the array
     * @param offset the first float
     * @param length the number of floats
     * @return one bit for each, valid until the next {@code pack}
     * @throws IndexOutOfBoundsException if the part is not within the array
     * @throws IllegalStateException unless the format is {@link Format#FLOAT32} and no float is incomplete
     */
    public BitText pack(float[] floats, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, floats.length);
        if (format != Format.FLOAT32) {
            throw new IllegalStateException("a float[] needs a packer for FLOAT32, not " + format);
        }
        if (carried > 0) {
            throw new IllegalStateException("a float[] cannot follow a float that has only " + carriedShare());
        }
        begin((long) Float.BYTES * length);
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, stageFloats.capacity());
            stageFloats.put(0, floats, offset + done, count);
            packStage(Float.BYTES * count);
            done += count;
        }
        return result();
    }

    /**
     * Checks that the input did not end within a word or float. If it did not, the packer is ready for another input.
     *
     * @throws IllegalStateException if the last word or float is cut short; its bytes are kept until {@link #reset()}
     */
    public void finish() {
        if (carried > 0) {
            throw new IllegalStateException("the last " + (format == Format.FLOAT32 ? "float" : "word")
                    + " is cut short: it has " + carriedShare());
        }
    }

    /** Forgets the bytes of an incomplete word or float, as after a gap in the input. */
    public void reset() {
        carried = 0;
    }

    private String carriedShare() {
        return carried + " of its " + format.wordBytes + " bytes";
    }

    /** Makes room for the bits of a chunk of this many bytes. */
    private void begin(long size) {
        long needed = ((carried + size) / format.wordBytes * format.wordBits + 7) / 8 + Packing.OVERRUN;
        if (needed > MAX_BYTES) {
            throw new IllegalArgumentException("a chunk of " + size + " bytes is too long: pack it in two parts");
        }
        if (needed > packed.length) {
            packed = new byte[(int) Math.max(needed, Math.min(2L * packed.length, MAX_BYTES))];
        }
        packedBits = 0;
    }

    private void packStage(int added) {
        int staged = carried + added;
        carried = staged & (format.wordBytes - 1);
        int size = staged - carried;
        int at = (int) (packedBits / 8);
        switch (format) {
            case UNPACKED -> Packing.unpacked(stage, size, packed, at);
            case INT8 -> Packing.int8(stage, size, packed, at);
            case FLOAT32 -> Packing.float32(stage, size, packed, at);
            case DIBITS -> Packing.dibits(stage, size, packed, at, 0);
            case NEGATED_DIBITS -> Packing.dibits(stage, size, packed, at, Packing.DIBIT_SIGNS);
            case SWAP16 -> Packing.swap16(stage, size, packed, at);
            case SWAP32 -> Packing.swap32(stage, size, packed, at);
        }
        packedBits += (long) (size / format.wordBytes) * format.wordBits;
        System.arraycopy(stage, size, stage, 0, carried);
    }

    private BitText result() {
        text.view().pointAt(packed, 0, packedBits);
        return text;
    }
}
