package dev.bitsift.cli.system;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Standard output that remembers a failure, which a {@code PrintWriter} or {@code PrintStream} over it would hide. */
public final class CheckedOutput extends FilterOutputStream {
    private @Nullable IOException failure;

    public CheckedOutput(OutputStream out) {
        super(out);
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** Why output was lost, unless none was or its reader wanted no more. */
    public @Nullable IOException loss() {
        return failure == null || isByReader(failure) ? null : failure;
    }

    /**
     * Whether a write failed because the reader has had enough, as after {@code | head}. Java gives no error number, only
     * its text in the user's language, so this breaks a pipe of its own to learn that text.
     */
    public static boolean isByReader(Exception failure) {
        String message = String.valueOf(failure.getMessage());
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            if (message.equals(broken.getMessage())) {
                return true;
            }
        }
        // On Windows, Java's own pipes are sockets and fail in other words.
        return message.toLowerCase(Locale.ROOT).contains("pipe");
    }
}
