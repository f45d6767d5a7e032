package dev.bitsift.cli.input;

import dev.bitsift.BitText;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the digits of all lines as one text. */
final class DigitReader implements BitReader {
    private final TextInput in;
    private final Digits digits;

    DigitReader(TextInput in, int bitsPerDigit, Consumer<String> warnings) {
        this.in = in;
        this.digits = new Digits(in, bitsPerDigit, warnings);
    }

    @Override
    public @Nullable BitText next() throws IOException {
        digits.beginChunk();
        if (!in.hasNext()) {
            return null;
        }
        do {
            while (in.isReady() && !digits.hasFailed()) {
                digits.take(in.next());
            }
        } while (!digits.hasFailed() && digits.mayBeAnAddress() && in.hasNext());
        return digits.chunk();
    }
}
