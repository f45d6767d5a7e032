package dev.bitsift.verify.cases;

import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.BitSet;

/** Every kind of memory that a {@link BitText} can be made of. */
public enum Storage {
    ARRAY,
    HEAP_BUFFER,
    READ_ONLY_HEAP_BUFFER,
    DIRECT_BUFFER,
    READ_ONLY_DIRECT_BUFFER,
    MAPPED_BUFFER,
    LONG_ARRAY,
    BIT_SET;

    public static byte[] pack(String bits, BitOrder order) {
        byte[] bytes = new byte[(bits.length() + 7) / 8];
        for (int i = 0; i < bits.length(); i++) {
            bytes[i / 8] |= (byte) ((bits.charAt(i) & 1) << (order == BitOrder.LSB_FIRST ? i % 8 : 7 - i % 8));
        }
        return bytes;
    }

    /**
     * Returns a view of just the bytes that the text touches, so that a read outside them throws wherever Java can
     * tell.
     */
    BitText view(String before, String text, String after, BitOrder order) {
        String all = before + text + after;
        int from = before.length();
        int to = from + text.length();
        if (this == BIT_SET) {
            return BitText.copyOf(BitSet.valueOf(pack(all, BitOrder.LSB_FIRST)), to)
                    .slice(from, to);
        }
        byte[] bytes = pack(all, order);
        if (this == LONG_ARRAY) {
            return BitText.copyOf(words(bytes, order), to, order).slice(from, to);
        }
        int length = (to + 7) / 8 - from / 8;
        BitText wrapped = this == ARRAY
                ? BitText.wrap(bytes, from / 8, length, order)
                : BitText.wrap(buffer(bytes).position(from / 8).limit(from / 8 + length), order);
        return wrapped.slice(from % 8, from % 8 + text.length());
    }

    private static long[] words(byte[] bytes, BitOrder order) {
        long[] words = new long[(bytes.length + 7) / 8];
        ByteBuffer.wrap(Arrays.copyOf(bytes, 8 * words.length))
                .order(order == BitOrder.LSB_FIRST ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .asLongBuffer()
                .get(words);
        return words;
    }

    private ByteBuffer buffer(byte[] bytes) {
        ByteBuffer buffer =
                switch (this) {
                    case HEAP_BUFFER ->
                        ByteBuffer.allocate(bytes.length + 3)
                                .position(3)
                                .slice()
                                .put(bytes);
                    case READ_ONLY_HEAP_BUFFER -> ByteBuffer.wrap(bytes).asReadOnlyBuffer();
                    case DIRECT_BUFFER ->
                        ByteBuffer.allocateDirect(bytes.length).put(bytes);
                    case READ_ONLY_DIRECT_BUFFER ->
                        ByteBuffer.allocateDirect(bytes.length).put(bytes).asReadOnlyBuffer();
                    default -> mapped(bytes);
                };
        return buffer.order(bytes.length % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer mapped(byte[] bytes) {
        try (FileChannel file = temporaryFile()) {
            write(ByteBuffer.wrap(bytes), file);
            return file.map(FileChannel.MapMode.READ_ONLY, 0, bytes.length);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot map a temporary file: " + e.getMessage(), e);
        }
    }

    /** Opens an empty file that is deleted when it is closed. */
    public static FileChannel temporaryFile() throws IOException {
        return FileChannel.open(
                Files.createTempFile("bitsift", ".bin"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Makes a buffer, up to its limit, the whole content of a file. */
    public static void write(ByteBuffer bytes, FileChannel file) throws IOException {
        for (ByteBuffer left = bytes.duplicate().rewind(); left.hasRemaining(); ) {
            file.write(left, left.position());
        }
        file.truncate(bytes.limit());
    }
}
