package dev.bitsift.cli.input;

import dev.bitsift.BitPacker;
import dev.bitsift.BitText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the formats that a {@link BitPacker} packs. It warns once if a byte has bits that its format leaves out. */
final class CaptureReader implements BitReader {
    private static final long EACH_BYTE = 0x0101010101010101L;

    private final byte[] bytes = new byte[64 * 1024];
    private final ByteBuffer words = ByteBuffer.wrap(bytes);
    private final InputStream in;
    private final BitPacker packer;
    private final boolean dibits;
    private final @Nullable SignCheck signs;
    private final Consumer<String> warnings;
    private long position;

    /** A mask of the bits that the format leaves out of each byte. It becomes 0 once the warning is given. */
    private int unread;

    CaptureReader(InputStream in, BitPacker.Format format, boolean afterHeader, Consumer<String> warnings) {
        this.in = in;
        this.packer = new BitPacker(format);
        this.warnings = warnings;
        dibits = format == BitPacker.Format.DIBITS || format == BitPacker.Format.NEGATED_DIBITS;
        signs = format == BitPacker.Format.INT8
                ? new SignCheck(Byte.BYTES, afterHeader, warnings)
                : format == BitPacker.Format.FLOAT32 ? new SignCheck(Float.BYTES, afterHeader, warnings) : null;
        unread = dibits ? 0xFC : format == BitPacker.Format.UNPACKED ? 0xFE : 0;
    }

    @Override
    public @Nullable BitText next() throws IOException {
        int read = in.read(bytes);
        if (read < 0) {
            finish();
            return null;
        }
        if (unread != 0 && hasUnreadBits(read)) {
            warn();
        }
        if (signs != null) {
            signs.take(bytes, read);
        }
        position += read;
        return packer.pack(bytes, 0, read);
    }

    private void finish() throws IOException {
        if (signs != null) {
            signs.finish();
        }
        try {
            packer.finish();
        } catch (IllegalStateException cutShort) {
            throw new IOException(cutShort.getMessage(), cutShort);
        }
    }

    private boolean hasUnreadBits(int length) {
        Arrays.fill(bytes, length, (length + 7) & ~7, (byte) 0);
        long seen = 0;
        for (int i = 0; i < length; i += Long.BYTES) {
            seen |= words.getLong(i);
        }
        return (seen & (unread * EACH_BYTE)) != 0;
    }

    private void warn() {
        int at = 0;
        while ((bytes[at] & unread) == 0) {
            at++;
        }
        warnings.accept(String.format(
                Locale.ROOT,
                dibits
                        ? "byte %d is 0x%02X, not 0 to 3: dibits are only the low two bits of each byte"
                        : "byte %d is 0x%02X, not 0 or 1: --format unpacked reads only the low bit of each byte",
                position + at,
                bytes[at]));
        unread = 0;
    }
}
