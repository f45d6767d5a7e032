package dev.bitsift.spark;

import java.net.URI;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.stream.LongStream;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** {@code zeros:/N} is a file of N zero bytes, which come in short reads. */
public final class ZerosFileSystem extends RawLocalFileSystem {
    static final String OPTIONS = " fs.zeros.impl=" + ZerosFileSystem.class.getName();

    /** A permit for each stream that has been read many times. */
    static final Semaphore BUSY = new Semaphore(0);

    /** A permit for each such stream that has been closed. */
    static final Semaphore CLOSED = new Semaphore(0);

    private static final int BLOCK = 70;

    @Override
    public URI getUri() {
        return URI.create("zeros:///");
    }

    @Override
    public FileStatus getFileStatus(Path path) {
        return new FileStatus(Long.parseLong(path.getName()), false, 1, 1, 0, path);
    }

    @Override
    public BlockLocation[] getFileBlockLocations(FileStatus file, long start, long length) {
        // Spark waits for a task's preferred host, so only the files in /placed have one.
        if (!file.getPath().toString().contains("placed")) {
            return new BlockLocation[] {new BlockLocation(null, new String[] {"localhost"}, start, length)};
        }
        return LongStream.iterate(0, at -> at < file.getLen(), at -> at + BLOCK)
                .mapToObj(at -> new BlockLocation(null, new String[] {"holder-of-" + at}, at, BLOCK))
                .toArray(BlockLocation[]::new);
    }

    @Override
    public FSDataInputStream open(Path path, int bufferSize) {
        return new FSDataInputStream(new Zeros());
    }

    private static final class Zeros extends FSInputStream {
        private static final int MANY_READS = 100;

        private long position;
        private long reads;

        @Override
        public int read(byte[] into, int offset, int length) {
            int count = Math.min(length, 5000);
            Arrays.fill(into, offset, offset + count, (byte) 0);
            position += count;
            if (++reads == MANY_READS) {
                BUSY.release();
            }
            return count;
        }

        @Override
        public int read() {
            position++;
            return 0;
        }

        @Override
        public void seek(long to) {
            position = to;
        }

        @Override
        public long getPos() {
            return position;
        }

        @Override
        public boolean seekToNewSource(long to) {
            return false;
        }

        @Override
        public void close() {
            if (reads >= MANY_READS) {
                CLOSED.release();
            }
        }
    }
}
