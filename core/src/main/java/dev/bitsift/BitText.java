package dev.bitsift;

import dev.bitsift.internal.bits.BitCopy;
import dev.bitsift.internal.bits.Bits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * A sequence of bits to search: a view of the caller's memory, which is never written and needs no padding. No byte
 * outside the view is read, and no bit outside it can match.
 *
 * <p>A text is immutable and thread-safe, but shows later changes to its memory, which must not change during a search.
 * The exception is a text from a {@link BitView} or {@link BitPacker}, which is valid on one thread until its owner's
 * next call. Wrapping and slicing take constant time and allocate a few small objects; to make no garbage, use a
 * {@link BitView}, or wrap a buffer once and search ranges of it.
 *
 * <p>If a mapped file is truncated, reading or searching the lost part throws {@link InternalError}, as any read of the
 * mapping does. JDK 17 may raise it only after the search has returned, and that search's results are then void.
 */
public final class BitText {
    private final Bits view;

    BitText(Bits view) {
        this.view = view;
    }

    /**
     * Views an array, most significant bit first.
     *
     * @param bytes the array
     * @return the view
     */
    public static BitText wrap(byte[] bytes) {
        return wrap(bytes, BitOrder.MSB_FIRST);
    }

    /**
     * Views an array.
     *
     * @param bytes the array
     * @param order the order of the bits in each byte
     * @return the view
     */
    public static BitText wrap(byte[] bytes, BitOrder order) {
        return wrap(bytes, 0, bytes.length, order);
    }

    /**
     * Views part of an array, most significant bit first.
     *
     * @param bytes the array
     * @param offset the first byte
     * @param length the number of bytes
     * @return the view
     * @throws IndexOutOfBoundsException if the part is not within the array
     */
    public static BitText wrap(byte[] bytes, int offset, int length) {
        return wrap(bytes, offset, length, BitOrder.MSB_FIRST);
    }

    /**
     * Views part of an array.
     *
     * @param bytes the array
     * @param offset the first byte
     * @param length the number of bytes
     * @param order the order of the bits in each byte
     * @return the view
     * @throws IndexOutOfBoundsException if the part is not within the array
     */
    public static BitText wrap(byte[] bytes, int offset, int length, BitOrder order) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        return new BitText(Bits.of(bytes, offset, length, order.isLsbFirst()));
    }

    /**
     * Views a buffer, most significant bit first.
     *
     * @param buffer the buffer
     * @return the view
     * @see #wrap(ByteBuffer, BitOrder)
     */
    public static BitText wrap(ByteBuffer buffer) {
        return wrap(buffer, BitOrder.MSB_FIRST);
    }

    /**
     * Views a buffer from its position to its limit, as they are now. It may be on the heap, direct, mapped or
     * read-only. Its byte order does not matter, and its state is never changed.
     *
     * @param buffer the buffer
     * @param order the order of the bits in each byte
     * @return the view
     */
    public static BitText wrap(ByteBuffer buffer, BitOrder order) {
        return new BitText(Bits.of(buffer, order.isLsbFirst()));
    }

    /**
     * Copies words, most significant bit first: bit 0 of the text is the sign bit of {@code words[0]}.
     *
     * @param words the words
     * @param length the number of bits to copy
     * @return the copy
     * @throws IndexOutOfBoundsException if the length is negative or more than the words hold
     */
    public static BitText copyOf(long[] words, long length) {
        return copyOf(words, length, BitOrder.MSB_FIRST);
    }

    /**
     * Copies words. {@link BitOrder#LSB_FIRST} is the layout of {@link BitSet#toLongArray()}.
     *
     * @param words the words
     * @param length the number of bits to copy
     * @param order the order of the bits in each word
     * @return the copy
     * @throws IndexOutOfBoundsException if the length is negative or more than the words hold
     * @throws IllegalArgumentException if the copy would not fit in a byte array
     */
    public static BitText copyOf(long[] words, long length, BitOrder order) {
        Objects.checkFromIndexSize(0, length, 64L * words.length);
        ByteBuffer bytes = ByteBuffer.allocate(bytesFor(length, Long.SIZE))
                .order(order.isLsbFirst() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        bytes.asLongBuffer().put(words, 0, bytes.capacity() / Long.BYTES);
        return wrap(bytes, order).slice(0, length);
    }

    /**
     * Copies a bit set: bit {@code i} of the text is {@code bits.get(i)}.
     *
     * @param bits the set
     * @param length the number of bits to copy, which may be more or less than {@link BitSet#length()}
     * @return the copy
     * @throws IndexOutOfBoundsException if the length is negative
     * @throws IllegalArgumentException if the copy would not fit in a byte array
     */
    public static BitText copyOf(BitSet bits, long length) {
        Objects.checkFromIndexSize(0, length, Long.MAX_VALUE);
        return wrap(Arrays.copyOf(bits.toByteArray(), bytesFor(length, Long.SIZE)), BitOrder.LSB_FIRST)
                .slice(0, length);
    }

    /** Returns how many bytes hold {@code length} bits, rounded up to whole units of {@code unit} bits. */
    private static int bytesFor(long length, int unit) {
        long limit = 8L * (Integer.MAX_VALUE - 15);
        if (length > limit) {
            throw new IllegalArgumentException("a copied text has at most " + limit + " bits, not " + length);
        }
        return (int) ((length + unit - 1) / unit * (unit / Byte.SIZE));
    }

    /**
     * Returns the length.
     *
     * @return the number of bits
     */
    public long length() {
        return view.end() - view.start();
    }

    /**
     * Views part of this text. Offsets in the slice count from its own first bit.
     *
     * @param from the first bit
     * @param to the bit after the last
     * @return the view
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= length()}
     */
    public BitText slice(long from, long to) {
        Objects.checkFromToIndex(from, to, length());
        return new BitText(view.narrow(view.start() + from, view.start() + to));
    }

    /**
     * Reads up to 64 bits as a number, the first bit highest, as {@link BitPattern#of(long, int)} takes them. It
     * allocates nothing.
     *
     * @param from the first bit
     * @param count the number of bits, 1 to 64
     * @return the bits, in the low end of the number
     * @throws IllegalArgumentException if the count is out of range
     * @throws IndexOutOfBoundsException if the bits are not all in the text
     */
    public long bits(long from, int count) {
        if (count < 1 || count > Long.SIZE) {
            throw new IllegalArgumentException("a long holds 1 to 64 bits, not " + count);
        }
        Objects.checkFromIndexSize(from, count, length());
        return view.word(view.start() + from) >>> (Long.SIZE - count);
    }

    /**
     * Copies the bits into a new array, most significant bit first, whatever order this text is stored in.
     *
     * @return the bytes; zeros fill the last one
     * @throws IllegalArgumentException if the copy would not fit in a byte array
     * @since 0.2.0
     */
    public byte[] toByteArray() {
        return toByteArray(BitOrder.MSB_FIRST);
    }

    /**
     * Copies the bits into a new array. The first bit begins a byte, wherever it lies in this text's memory.
     *
     * @param order the order of the bits in each byte of the copy
     * @return the bytes; zeros fill the last one
     * @throws IllegalArgumentException if the copy would not fit in a byte array
     * @since 0.2.0
     */
    public byte[] toByteArray(BitOrder order) {
        byte[] bytes = new byte[bytesFor(length(), Byte.SIZE)];
        copyTo(0, length(), bytes, 0, order);
        return bytes;
    }

    /**
     * Copies a range into the caller's array, most significant bit first.
     *
     * @param from the first bit
     * @param to the bit after the last
     * @param target receives the bytes
     * @param offset the first byte to write
     * @return the number of bytes written
     * @throws IndexOutOfBoundsException if the range is not within the text, or the bytes do not fit
     * @see #copyTo(long, long, byte[], int, BitOrder)
     * @since 0.2.0
     */
    public int copyTo(long from, long to, byte[] target, int offset) {
        return copyTo(from, to, target, offset, BitOrder.MSB_FIRST);
    }

    /**
     * Copies a range into the caller's array, so that bit {@code from} begins a byte. Zeros fill the last byte, and no
     * other byte is touched. It allocates nothing.
     *
     * @param from the first bit
     * @param to the bit after the last
     * @param target receives the bytes, which must not overlap the memory of the range
     * @param offset the first byte to write
     * @param order the order of the bits in each byte of the copy
     * @return the number of bytes written, {@code (to - from + 7) / 8}
     * @throws IndexOutOfBoundsException if the range is not within the text, or the bytes do not fit; nothing is
     *     written then
     * @since 0.2.0
     */
    public int copyTo(long from, long to, byte[] target, int offset, BitOrder order) {
        Objects.checkFromToIndex(from, to, length());
        long size = (to - from + 7) / 8;
        Objects.checkFromIndexSize(offset, size, target.length);
        BitCopy.copy(view, view.start() + from, to - from, target, 8L * offset, order.isLsbFirst());
        return (int) size;
    }

    Bits view() {
        return view;
    }

    /** Returns the length and bit order, for debugging. */
    @Override
    public String toString() {
        return "BitText[" + length() + " bits, " + (view.lsbFirst() ? BitOrder.LSB_FIRST : BitOrder.MSB_FIRST) + "]";
    }
}
