package dev.bitsift.internal.search;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.concurrent.locks.LockSupport;

/**
 * Where a {@link ChannelSearch} gets its bytes. An interrupt is noticed before each read. Whether it also ends a read
 * that is blocked is up to the source: an interruptible channel closes itself, and a socket's stream goes on waiting.
 */
interface Source {
    long MIN_PAUSE_NANOS = 20_000;
    long MAX_PAUSE_NANOS = 5_000_000;

    /** Reads as a channel does. {@code position} is the number of the byte wanted, for sources that can seek. */
    int read(ByteBuffer buffer, long position) throws IOException;

    static Source seeking(SeekableByteChannel channel) {
        return (buffer, position) -> channel.position(position).read(buffer);
    }

    /** Reads at least one byte, or returns -1. Some sources return 0 and do not block, so it pauses between tries. */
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
