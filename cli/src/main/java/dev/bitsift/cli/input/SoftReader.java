package dev.bitsift.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads soft decisions as they are stored, in chunks of whole values. */
public final class SoftReader {
    private final byte[] bytes = new byte[64 * 1024];
    private final ByteBuffer chunk = ByteBuffer.wrap(bytes).limit(0);
    private final InputStream in;
    private final int width;
    private final SignCheck signs;

    /** The number of bytes that follow the last chunk, and begin a float. */
    private int carried;

    /** Each value has {@code width} bytes. */
    SoftReader(InputStream in, int width, SignCheck signs) {
        this.in = in;
        this.width = width;
        this.signs = signs;
    }

    /** Returns the values that have arrived, or null at the end. The next call reuses the buffer. */
    public @Nullable ByteBuffer next() throws IOException {
        System.arraycopy(bytes, chunk.limit(), bytes, 0, carried);
        int read = in.read(bytes, carried, bytes.length - carried);
        if (read < 0) {
            signs.finish();
            if (carried > 0) {
                throw new IOException("the last float is cut short: it has " + carried + " of its " + width + " bytes");
            }
            return null;
        }
        int filled = carried + read;
        carried = filled % width;
        signs.take(bytes, filled - carried);
        return chunk.position(0).limit(filled - carried);
    }
}
