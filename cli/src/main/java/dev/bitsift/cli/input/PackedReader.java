package dev.bitsift.cli.input;

import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads the formats that hold eight bits in each byte, without copying them. */
final class PackedReader implements BitReader {
    private final byte[] buffer = new byte[64 * 1024];
    private final InputStream in;
    private final BitOrder order;

    PackedReader(InputStream in, BitOrder order) {
        this.in = in;
        this.order = order;
    }

    @Override
    public @Nullable BitText next() throws IOException {
        int read = in.read(buffer);
        return read < 0 ? null : BitText.wrap(buffer, 0, read, order);
    }
}
