package dev.bitsift.spark;

import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** A range of a file in memory. It only moves forward, and reads no byte twice: going back is slow in object stores. */
final class FileWindow {
    private final SeekableByteChannel file;
    private final ByteBuffer buffer;
    private final BitText text;
    private long firstByte;

    FileWindow(SeekableByteChannel file, BitOrder order, int capacity) {
        this.file = file;
        this.buffer = ByteBuffer.allocate(capacity);
        this.text = BitText.wrap(buffer.array(), order);
    }

    /** Moves the window to bytes {@code [from, to)}, or to as many of them as the file has. */
    void moveTo(long from, long to) throws IOException {
        buffer.flip().position((int) Math.min(from - firstByte, buffer.limit()));
        buffer.compact().limit((int) (Math.min(to, file.size()) - from));
        firstByte = from;
        file.position(from + buffer.position());
        while (buffer.hasRemaining()) {
            file.read(buffer);
        }
    }

    /** Returns the file's bits {@code [from, to)}, cut short at the window's end. They are valid until the window moves. */
    BitText bits(long from, long to) {
        return text.slice(from - 8 * firstByte, Math.min(to - 8 * firstByte, 8L * buffer.position()));
    }
}
