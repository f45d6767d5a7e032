package dev.bitsift;

import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;

/** Zeros, with a hook before each read. A real file would notice an interrupt itself, and hide a search that does not. */
final class ZeroFile extends FileChannel {
    private final long size;
    private final Runnable beforeRead;
    private long position;

    ZeroFile(long size, Runnable beforeRead) {
        this.size = size;
        this.beforeRead = beforeRead;
    }

    @Override
    public int read(ByteBuffer buffer, long at) {
        beforeRead.run();
        if (at >= size) {
            return -1;
        }
        int count = (int) Math.min(buffer.remaining(), size - at);
        buffer.put(new byte[count]);
        return count;
    }

    @Override
    public int read(ByteBuffer buffer) {
        int count = read(buffer, position);
        position += Math.max(0, count);
        return count;
    }

    @Override
    public long read(ByteBuffer[] buffers, int offset, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public FileChannel position(long at) {
        position = at;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    protected void implCloseChannel() {}

    @Override
    public int write(ByteBuffer buffer) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int write(ByteBuffer buffer, long at) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long write(ByteBuffer[] buffers, int offset, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileChannel truncate(long length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void force(boolean metaData) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long transferTo(long at, long count, WritableByteChannel target) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long transferFrom(ReadableByteChannel source, long at, long count) {
        throw new UnsupportedOperationException();
    }

    @Override
    public MappedByteBuffer map(MapMode mode, long at, long length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileLock lock(long at, long length, boolean shared) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileLock tryLock(long at, long length, boolean shared) {
        throw new UnsupportedOperationException();
    }
}
