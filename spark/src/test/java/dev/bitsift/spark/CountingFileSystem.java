package dev.bitsift.spark;

import java.io.IOException;
import java.net.URI;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.TaskContext;

/**
 * {@code counted:/PATH} is a local file, and what an object store would charge for is noted. A folder named
 * {@code vanishing} is gone by the time that it is listed, and a file named {@code forbidden} may not be opened.
 */
public final class CountingFileSystem extends FilterFileSystem {
    static final String OPTIONS = " fs.counted.impl=" + CountingFileSystem.class.getName();

    /** The name of each method that the driver called. */
    static final Queue<String> DRIVER_CALLS = new ConcurrentLinkedQueue<>();

    /** Bytes read from streams that had sought backward. S3A then makes a request of each read. */
    static final AtomicLong BYTES_AFTER_GOING_BACK = new AtomicLong();

    public CountingFileSystem() {
        super(new RawLocalFileSystem() {
            @Override
            public URI getUri() {
                return URI.create("counted:///");
            }
        });
    }

    private static void note(String call) {
        if (TaskContext.get() == null) {
            DRIVER_CALLS.add(call);
        }
    }

    @Override
    public FileStatus getFileStatus(Path path) throws IOException {
        note("getFileStatus");
        return super.getFileStatus(path);
    }

    @Override
    public FileStatus[] listStatus(Path path) throws IOException {
        note("listStatus");
        return super.listStatus(path.getName().equals("vanishing") ? path.suffix(".gone") : path);
    }

    @Override
    public BlockLocation[] getFileBlockLocations(FileStatus file, long start, long length) throws IOException {
        note("getFileBlockLocations");
        return super.getFileBlockLocations(file, start, length);
    }

    @Override
    public FSDataInputStream open(Path path, int bufferSize) throws IOException {
        note("open");
        if (path.getName().equals("forbidden")) {
            throw new AccessControlException("Permission denied");
        }
        return new FSDataInputStream(new Watched(super.open(path, bufferSize)));
    }

    private static final class Watched extends FSInputStream {
        private final FSDataInputStream in;
        private boolean wentBack;

        Watched(FSDataInputStream in) {
            this.in = in;
        }

        @Override
        public void seek(long to) throws IOException {
            wentBack |= to < in.getPos();
            in.seek(to);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            if (wentBack && read > 0) {
                BYTES_AFTER_GOING_BACK.addAndGet(read);
            }
            return read;
        }

        @Override
        public int read() throws IOException {
            return in.read();
        }

        @Override
        public long getPos() throws IOException {
            return in.getPos();
        }

        @Override
        public boolean seekToNewSource(long to) {
            return false;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
