package dev.bitsift;

import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * A reusable view, for searching one packet after another without garbage. It is not thread-safe, so keep one for each
 * thread.
 *
 * <pre>{@code
 * BitView view = new BitView(BitOrder.MSB_FIRST);
 * long offset = finder.indexOf(view.wrap(packet));
 * }</pre>
 *
 * <p>Each {@code wrap} returns the same {@link BitText}, pointed at the new memory. That text and its slices are valid
 * until the next {@code wrap}, on this thread only, and the bytes must not change meanwhile. Until then the view also
 * keeps the memory reachable. It allocates only to enlarge its own arrays, so once warm there is no garbage, even if
 * each call brings another array or buffer.
 *
 * <p>An array, or a buffer that gives access to one, is searched in place. A direct or read-only buffer of up to 64 KiB
 * is copied to memory that the view keeps, and a larger one is read piece by piece. {@link BitText#wrap(ByteBuffer)} is
 * faster for a large buffer that is searched again and again.
 *
 * @since 0.2.0
 */
public final class BitView {
    private static final int MAX_COPIED_BYTES = 64 * 1024;
    private static final int MIN_COPY_BYTES = 2 * 1024;

    private final BitText text;
    private byte[] copy = new byte[0];

    /**
     * Creates a view that is empty until the first {@code wrap}.
     *
     * @param order the order of the bits in each byte
     */
    public BitView(BitOrder order) {
        text = BitText.wrap(copy, order);
    }

    /**
     * Views an array.
     *
     * @param bytes the array
     * @return the text, valid until the next {@code wrap}
     */
    public BitText wrap(byte[] bytes) {
        return wrap(bytes, 0, bytes.length);
    }

    /**
     * Views part of an array.
     *
     * @param bytes the array
     * @param offset the first byte
     * @param length the number of bytes
     * @return the text, valid until the next {@code wrap}
     * @throws IndexOutOfBoundsException if the part is not within the array
     */
    public BitText wrap(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        text.view().pointAt(bytes, 8L * offset, 8L * offset + 8L * length);
        return text;
    }

    /**
     * Views a buffer from its position to its limit, as they are now. Its byte order does not matter, and its state is
     * never changed. Its limit must not be lowered while the text is in use.
     *
     * @param buffer the buffer
     * @return the text, valid until the next {@code wrap}
     */
    public BitText wrap(ByteBuffer buffer) {
        int length = buffer.remaining();
        if (buffer.hasArray()) {
            return wrap(buffer.array(), buffer.arrayOffset() + buffer.position(), length);
        }
        if (length > MAX_COPIED_BYTES) {
            text.view().borrow(buffer);
            return text;
        }
        if (length > copy.length) {
            // The copy has only two sizes, so that growing packets do not make garbage at every step.
            copy = new byte[length <= MIN_COPY_BYTES ? MIN_COPY_BYTES : MAX_COPIED_BYTES];
        }
        buffer.get(buffer.position(), copy, 0, length);
        return wrap(copy, 0, length);
    }
}
