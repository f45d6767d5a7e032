package dev.bitsift.bench.jmh;

import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Where a text's bytes are. */
public enum Memory {
    ARRAY,
    HEAP,
    READ_ONLY,
    DIRECT,
    MAPPED;

    /** Returns the same bits in this kind of memory, and in the given order. */
    BitText text(byte[] bytes, BitOrder order) {
        byte[] stored =
                order == BitOrder.MSB_FIRST ? bytes : BitText.wrap(bytes).toByteArray(order);
        return this == ARRAY ? BitText.wrap(stored, order) : BitText.wrap(buffer(stored), order);
    }

    ByteBuffer buffer(byte[] bytes) {
        return switch (this) {
            case ARRAY, HEAP -> ByteBuffer.wrap(bytes);
            case READ_ONLY -> ByteBuffer.wrap(bytes).asReadOnlyBuffer();
            case DIRECT -> ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
            case MAPPED -> mapped(bytes);
        };
    }

    private static ByteBuffer mapped(byte[] bytes) {
        try {
            Path file = Files.write(Files.createTempFile("bitsift", ".bin"), bytes);
            try (FileChannel channel =
                    FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.DELETE_ON_CLOSE)) {
                return channel.map(FileChannel.MapMode.READ_ONLY, 0, bytes.length);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
