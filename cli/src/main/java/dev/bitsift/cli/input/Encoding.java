package dev.bitsift.cli.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns bytes into characters. The byte-order mark or the zero bytes tell whether they are UTF-8, UTF-16 or UTF-32. */
final class Encoding {
    private static final int DECIDING_BYTES = 4;

    private Encoding() {}

    /** A byte-order mark stays in, as U+FEFF. Bytes that do not decode become U+FFFD, which a comment may hold. */
    static Reader decode(InputStream in) throws IOException {
        byte[] head = new byte[8192];
        int length = 0;
        // Two ASCII characters show that it is UTF-8, so a live pipe is not kept waiting for more.
        while (length < (length >= 2 && head[0] > 0 && head[1] > 0 ? 2 : DECIDING_BYTES)) {
            int read = in.read(head, length, head.length - length);
            if (read < 0) {
                break;
            }
            length += read;
        }
        return new InputStreamReader(
                new SequenceInputStream(new ByteArrayInputStream(head, 0, length), in), charset(head, length));
    }

    static Charset charset(byte[] head, int length) {
        if (length < 2) {
            return StandardCharsets.UTF_8;
        }
        if (length >= 4 && head[0] == 0 && head[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head[0] == 0 || (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (head[1] == 0 || (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE)) {
            return length >= 4 && head[2] == 0 && head[3] == 0
                    ? Charset.forName("UTF-32LE")
                    : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    static boolean isSpace(int c) {
        return (c <= ' ' || c > '~')
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85 || c == 0xFEFF || c == 0x200B);
    }

    static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    static String show(char c) {
        return c > ' ' && c < 0x7F ? "'" + c + "'" : String.format("U+%04X", (int) c);
    }
}
