package dev.bitsift.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts the bytes of a stream, and warns if its first ones do not look packed. */
final class WatchedInput extends InputStream {
    private final InputStream in;
    private final Runnable beforeRead;
    private final byte[] head = new byte[FormatGuess.HEAD_BYTES];
    private final AtomicLong bytes = new AtomicLong();
    private @Nullable Consumer<String> warnings;

    /** Gives no warning if {@code warnings} is null. */
    WatchedInput(InputStream in, Runnable beforeRead, @Nullable Consumer<String> warnings) {
        this.in = in;
        this.beforeRead = beforeRead;
        this.warnings = warnings;
    }

    long bytes() {
        return bytes.get();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        beforeRead.run();
        int read = in.read(into, offset, length);
        long before = bytes.getAndAdd(Math.max(0, read));
        if (warnings != null && read > 0 && before < head.length) {
            int taken = (int) Math.min(read, head.length - before);
            System.arraycopy(into, offset, head, (int) before, taken);
            Optional<String> warning = FormatGuess.warning(head, (int) before + taken);
            if (warning.isPresent()) {
                warnings.accept(warning.get());
                warnings = null;
            }
        }
        return read;
    }

    @Override
    public int available() throws IOException {
        return in.available();
    }
}
