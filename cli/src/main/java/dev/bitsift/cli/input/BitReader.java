package dev.bitsift.cli.input;

import dev.bitsift.BitText;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Input as chunks of bits. */
public interface BitReader {
    /** The bits that have arrived, valid until the next call; null at the end. Waits only if there are none. */
    @Nullable
    BitText next() throws IOException;
}
