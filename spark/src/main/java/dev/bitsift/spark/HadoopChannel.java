package dev.bitsift.spark;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.hadoop.fs.FSDataInputStream;

/** A Hadoop stream as a read-only channel of a fixed size. */
final class HadoopChannel implements SeekableByteChannel {
    private final FSDataInputStream in;
    private final long size;
    private final Runnable beforeRead;
    private long position;
    private boolean open = true;

    /** {@code beforeRead} runs before each read. By throwing, it can end a long search that finds no match. */
    HadoopChannel(FSDataInputStream in, long size, Runnable beforeRead) {
        this.in = in;
        this.size = size;
        this.beforeRead = beforeRead;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        beforeRead.run();
        if (position >= size) {
            return -1;
        }
        // A needless seek is avoided, because an object store may make a new request for each.
        if (in.getPos() != position) {
            in.seek(position);
        }
        int wanted = (int) Math.min(target.remaining(), size - position);
        int read = target.hasArray() ? readInPlace(target, wanted) : readAndCopy(target, wanted);
        if (read < 0) {
            throw new EOFException("it had " + size + " bytes when it was listed, and now has no byte " + position);
        }
        target.position(target.position() + read);
        position += read;
        return read;
    }

    private int readInPlace(ByteBuffer target, int wanted) throws IOException {
        return in.read(target.array(), target.arrayOffset() + target.position(), wanted);
    }

    private int readAndCopy(ByteBuffer target, int wanted) throws IOException {
        byte[] bytes = new byte[wanted];
        int read = in.read(bytes);
        target.put(target.position(), bytes, 0, Math.max(0, read));
        return read;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) {
        position = newPosition;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long newSize) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() throws IOException {
        open = false;
        in.close();
    }
}
