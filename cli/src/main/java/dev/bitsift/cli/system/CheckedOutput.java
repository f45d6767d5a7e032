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

    /** Returns why output was lost, or null if none was or if its reader closed the pipe. */
    public @Nullable IOException loss() {
        return failure == null || isByReader(failure) ? null : failure;
    }

    /**
     * Returns whether a write failed because the reader closed the pipe, as {@code head} does. Java gives no error
     * number, only a message in the user's language, so this method breaks a pipe of its own to learn that message.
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
