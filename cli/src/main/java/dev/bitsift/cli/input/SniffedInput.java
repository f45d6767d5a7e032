package dev.bitsift.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts the bytes of a stream, and shows its first ones to the {@link Sniffer}, which may find a header or warn. */
final class SniffedInput extends InputStream {
    private final InputStream in;
    private final Runnable beforeRead;
    private final @Nullable Format named;
    private final Consumer<String> warnings;
    private final AtomicLong bytes = new AtomicLong();
    private final byte[] head = new byte[Head.MAX_BYTES];
    private int filled;
    private boolean ended;
    private boolean warned;

    /** {@code named} is the value of {@code --format}, or null if there was none. */
    SniffedInput(InputStream in, Runnable beforeRead, @Nullable Format named, Consumer<String> warnings) {
        this.in = in;
        this.beforeRead = beforeRead;
        this.named = named;
        this.warnings = warnings;
    }

    long bytes() {
        return bytes.get();
    }

    /** Only the first warning is passed on, since later ones may follow from its cause. */
    void warn(String warning) {
        if (!warned) {
            warned = true;
            warnings.accept(warning);
        }
    }

    /** Reads all of the head, so that any warning about the format is given now. */
    void readHead() throws IOException {
        while (readAhead()) {
            // Each read is shown to the sniffer.
        }
    }

    /** Skips a NumPy header that suits the named format, and says whether there was one. Call it before any read. */
    boolean skipHeader() throws IOException {
        if (named == null || bytes.get() > 0) {
            return false;
        }
        // A live pipe is kept waiting only while its bytes could be a header's.
        while (sniffer().awaitsHeader()) {
            readAhead();
        }
        NumPy numPy = sniffer().numPy();
        if (numPy != null && numPy.suits(named)) {
            bytes.set(numPy.headerBytes());
            return true;
        }
        if (numPy != null && named.packedOrder().isEmpty()) {
            throw new IOException(numPy.advice(named));
        }
        return false;
    }

    private Sniffer sniffer() {
        return new Sniffer(new Head(head, filled, ended));
    }

    private boolean readAhead() throws IOException {
        if (ended || filled == head.length) {
            return false;
        }
        beforeRead.run();
        int read = in.read(head, filled, head.length - filled);
        ended = read < 0;
        filled += Math.max(0, read);
        // The end of the input can show nothing new but a header that is cut short.
        if (!warned && (read > 0 || sniffer().numPy() != null)) {
            Optional<String> warning = sniffer().warning(named);
            if (warning.isPresent()) {
                warn(warning.get());
            }
        }
        return !ended;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read = -1;
        if (waiting() > 0 || readAhead()) {
            read = Math.min(length, waiting());
            System.arraycopy(head, (int) bytes.get(), into, offset, read);
        } else if (!ended) {
            beforeRead.run();
            read = in.read(into, offset, length);
        }
        bytes.addAndGet(Math.max(0, read));
        return read;
    }

    /** Returns how many bytes were read ahead, and not yet passed on. */
    private int waiting() {
        return (int) Math.max(0, filled - bytes.get());
    }

    @Override
    public int available() throws IOException {
        return waiting() > 0 ? waiting() : in.available();
    }
}
