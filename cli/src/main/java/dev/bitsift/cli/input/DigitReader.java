package dev.bitsift.cli.input;

import dev.bitsift.BitText;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The digits of all lines, as one text. */
final class DigitReader implements BitReader {
    private final char[] chars = new char[Digits.CHUNK_CHARS];
    private final Reader in;
    private final Digits digits;
    private boolean ended;

    DigitReader(Reader in, Digits digits) {
        this.in = in;
        this.digits = digits;
    }

    @Override
    public @Nullable BitText next() throws IOException {
        digits.beginChunk();
        if (ended) {
            return null;
        }
        do {
            int read = in.read(chars);
            ended = read < 0;
            for (int i = 0; i < read && !digits.hasFailed(); i++) {
                digits.take(chars[i]);
            }
            if (ended) {
                digits.take('\n');
            }
        } while (!digits.hasFailed() && !ended && digits.mayBeAnAddress());
        return digits.chunk();
    }
}
