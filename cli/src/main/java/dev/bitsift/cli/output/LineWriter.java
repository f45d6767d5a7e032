package dev.bitsift.cli.output;

import dev.bitsift.BitText;
import dev.bitsift.cli.system.CheckedOutput;
import dev.bitsift.cli.system.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serial;
import java.nio.charset.StandardCharsets;

/** Buffered output that takes millions of numbers without making a string of each. */
public final class LineWriter {
    /**
     * Says that standard output failed. It is unchecked, so that it passes through a search and is not taken for a read
     * error.
     */
    public static final class Closed extends RuntimeException {
        @Serial
        private static final long serialVersionUID = 1;

        Closed(IOException cause) {
            super(cause.getMessage(), cause);
        }

        /** Returns whether the reader closed the pipe, as {@code head} does. */
        public boolean isByReader() {
            return CheckedOutput.isByReader(this);
        }
    }

    private static final int MAX_DIGITS = 19;
    private static final byte[] HEX_DIGITS = "0123456789ABCDEF".getBytes(StandardCharsets.US_ASCII);

    private final byte[] buffer = new byte[64 * 1024];
    private final OutputStream out;
    private final Progress progress;
    private int length;

    public LineWriter(OutputStream out, Progress progress) {
        this.out = out;
        this.progress = progress;
    }

    LineWriter text(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                for (byte b : text.substring(i).getBytes(StandardCharsets.UTF_8)) {
                    put(b);
                }
                break;
            }
            put(text.charAt(i));
        }
        return this;
    }

    LineWriter number(long value) {
        room(MAX_DIGITS);
        int digits = 1;
        for (long power = 10; digits < MAX_DIGITS && power <= value; power *= 10) {
            digits++;
        }
        long rest = value;
        for (int i = digits - 1; i >= 0; i--, rest /= 10) {
            buffer[length + i] = (byte) ('0' + rest % 10);
        }
        length += digits;
        return this;
    }

    /** Writes the bits in hex. The last digit is padded on the right with zeros. */
    LineWriter hex(BitText bits) {
        for (long at = 0; at < bits.length(); at += 4) {
            int count = (int) Math.min(4, bits.length() - at);
            put(HEX_DIGITS[(int) bits.bits(at, count) << (4 - count)]);
        }
        return this;
    }

    LineWriter hex(byte[] bytes, int end) {
        for (int at = 0; at < end; ) {
            int count = Math.min(end - at, room(2) / 2);
            for (int i = 0; i < count; i++) {
                buffer[length + 2 * i] = HEX_DIGITS[(bytes[at + i] >> 4) & 15];
                buffer[length + 2 * i + 1] = HEX_DIGITS[bytes[at + i] & 15];
            }
            length += 2 * count;
            at += count;
        }
        return this;
    }

    void bytes(byte[] bytes, int end) {
        for (int at = 0; at < end; ) {
            int count = Math.min(end - at, room(1));
            System.arraycopy(bytes, at, buffer, length, count);
            length += count;
            at += count;
        }
    }

    void endLine() {
        put('\n');
        // Flushing between lines keeps the progress bar out of the middle of one.
        if (length > buffer.length / 2) {
            flush();
        }
    }

    private void put(int b) {
        room(1);
        buffer[length++] = (byte) b;
    }

    /** Makes room for at least this many bytes, and returns how many fit. */
    private int room(int needed) {
        if (length + needed > buffer.length) {
            flush();
        }
        return buffer.length - length;
    }

    public void flush() {
        if (length == 0) {
            return;
        }
        int pending = length;
        length = 0;
        try {
            synchronized (progress) {
                progress.erase();
                out.write(buffer, 0, pending);
            }
        } catch (IOException e) {
            throw new Closed(e);
        }
    }
}
