package dev.bitsift.cli.input;

import dev.bitsift.BitText;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads an input as chunks of bits. */
public interface BitReader {
    /**
     * Returns the bits that have arrived, or null at the end. It waits only if there are none. The next call reuses
     * them.
     */
    @Nullable
    BitText next() throws IOException;
}
