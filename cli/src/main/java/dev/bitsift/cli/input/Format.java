package dev.bitsift.cli.input;

import dev.bitsift.BitOrder;
import dev.bitsift.BitPacker;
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
    HEX,
    INT8,
    FLOAT32,
    DIBITS,
    SWAP16,
    SWAP32;

    /** The order of the bits in each byte, for the formats whose bytes can be searched as they are. */
    public Optional<BitOrder> packedOrder() {
        return this == PACKED
                ? Optional.of(BitOrder.MSB_FIRST)
                : this == LSB ? Optional.of(BitOrder.LSB_FIRST) : Optional.empty();
    }

    public boolean hasLines() {
        return this == TEXT || this == HEX;
    }

    LineReader lineReader(InputStream in) throws IOException {
        return new LineReader(Encoding.decode(in), digits());
    }

    private Digits digits() {
        return new Digits(this == HEX ? 4 : 1);
    }

    BitReader reader(InputStream in, Consumer<String> warnings) throws IOException {
        return switch (this) {
            case PACKED, LSB -> new PackedReader(in, packedOrder().orElseThrow());
            case UNPACKED, INT8, FLOAT32, DIBITS, SWAP16, SWAP32 ->
                new CaptureReader(in, BitPacker.Format.valueOf(name()), warnings);
            case TEXT, HEX -> new DigitReader(Encoding.decode(in), digits());
        };
    }
}
