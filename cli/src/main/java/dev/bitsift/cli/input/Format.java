package dev.bitsift.cli.input;

import dev.bitsift.BitOrder;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;

/** How a file stores its bits. */
public enum Format {
    PACKED,
    LSB,
    UNPACKED,
    TEXT,
    HEX;

    /** The order of the bits in each byte, for the formats whose bytes can be searched as they are. */
    public Optional<BitOrder> packedOrder() {
        return this == PACKED
                ? Optional.of(BitOrder.MSB_FIRST)
                : this == LSB ? Optional.of(BitOrder.LSB_FIRST) : Optional.empty();
    }

    public BitReader reader(InputStream in, Consumer<String> warnings) throws IOException {
        return switch (this) {
            case PACKED, LSB -> new PackedReader(in, packedOrder().orElseThrow());
            case UNPACKED -> new UnpackedReader(in, warnings);
            case TEXT -> new DigitReader(Encoding.decode(in), 1);
            case HEX -> new DigitReader(Encoding.decode(in), 4);
        };
    }
}
