package dev.bitsift.cli.input;

import dev.bitsift.BitText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One bit in the low bit of each byte, as GNU Radio writes them. */
final class UnpackedReader implements BitReader {
    private static final long LOW_BITS = 0x0101010101010101L;

    /** Multiplying by it moves each byte's low bit into the top byte, the first highest. */
    private static final long GATHER = 0x8040201008040201L;

    private final byte[] bytes = new byte[64 * 1024];
    private final ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    private final byte[] packed = new byte[bytes.length / 8];
    private final InputStream in;
    private final Consumer<String> warnings;
    private long position;
    private boolean warned;

    UnpackedReader(InputStream in, Consumer<String> warnings) {
        this.in = in;
        this.warnings = warnings;
    }

    @Override
    public @Nullable BitText next() throws IOException {
        int read = in.read(bytes);
        if (read < 0) {
            return null;
        }
        Arrays.fill(bytes, read, (read + 7) & ~7, (byte) 0);
        long seen = 0;
        for (int i = 0; 8 * i < read; i++) {
            long word = words.getLong(8 * i);
            seen |= word;
            packed[i] = (byte) (((word & LOW_BITS) * GATHER) >>> 56);
        }
        if ((seen & ~LOW_BITS) != 0 && !warned) {
            warn();
        }
        position += read;
        return BitText.wrap(packed).slice(0, read);
    }

    private void warn() {
        int at = 0;
        while ((bytes[at] & ~1) == 0) {
            at++;
        }
        warnings.accept(String.format(
                Locale.ROOT,
                "byte %d is 0x%02X, not 0 or 1: --format unpacked reads only the low bit of each byte",
                position + at,
                bytes[at]));
        warned = true;
    }
}
