package dev.bitsift.internal.search;

import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.concurrent.locks.LockSupport;

/**
 * Supplies the bytes of a {@link ChannelSearch}. An interrupt is noticed before each read. Whether it also ends a
 * blocked read depends on the source: an interruptible channel closes itself, and a socket's stream goes on waiting.
 */
interface Source {
    long MIN_PAUSE_NANOS = 20_000;
    long MAX_PAUSE_NANOS = 5_000_000;

    /** Reads as a channel does. {@code position} is the number of the byte wanted, for sources that can seek. */
    int read(ByteBuffer buffer, long position) throws IOException;

    static Source seeking(SeekableByteChannel channel) {
        return (buffer, position) -> channel.position(position).read(buffer);
    }

    /**
     * Returns a source like this one that throws if it ends because the file has become smaller than {@code size}. An
     * early end alone does not show that, because the files in /sys state a larger size than they have.
     */
    default Source failingIfShrunk(SeekableByteChannel file, long size) {
        return (buffer, position) -> {
            int read = read(buffer, position);
            long now = read < 0 && position < size ? file.size() : size;
            if (now < size) {
                throw new EOFException("the file shrank from " + size + " to " + now + " bytes during the search");
            }
            return read;
        };
    }

    /**
     * Reads at least one byte, or returns -1. Some sources return 0 and do not block, so this method pauses between
     * tries.
     */
    default int readSome(ByteBuffer buffer, long position) throws IOException {
        for (long pause = MIN_PAUSE_NANOS; ; pause = Math.min(2 * pause, MAX_PAUSE_NANOS)) {
            checkInterrupt();
            int read = read(buffer, position);
            if (read != 0) {
                return read;
            }
            LockSupport.parkNanos(pause);
        }
    }

    static void checkInterrupt() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("the search was interrupted");
        }
    }
}
