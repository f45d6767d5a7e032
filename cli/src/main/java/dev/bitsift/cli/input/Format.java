package dev.bitsift.cli.input;

import dev.bitsift.BitOrder;
import dev.bitsift.BitPacker;
import java.io.IOException;
import java.util.Optional;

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
    SWAP32,
    NEGATED_DIBITS,
    RTL433;

    /** Returns the order of the bits in each byte, for the formats whose bytes can be searched as they are. */
    public Optional<BitOrder> packedOrder() {
        return this == PACKED
                ? Optional.of(BitOrder.MSB_FIRST)
                : this == LSB ? Optional.of(BitOrder.LSB_FIRST) : Optional.empty();
    }

    public boolean hasLines() {
        return this == TEXT || this == HEX;
    }

    /** Returns the bytes in each soft decision, or 0 for a format of hard bits. */
    public int softBytes() {
        return this == INT8 ? Byte.BYTES : this == FLOAT32 ? Float.BYTES : 0;
    }

    private int bitsPerDigit() {
        return this == HEX ? 4 : 1;
    }

    /** Returns a reader of each line or row as a text of its own, for the formats that have those. */
    Texts texts(SniffedInput in) throws IOException {
        in.skipHeader();
        TextInput text = new TextInput(in);
        return this == RTL433 ? new RowReader(text, in::warn) : new LineReader(text, bitsPerDigit(), in::warn);
    }

    /** Returns a reader of the values themselves, for the formats that have soft decisions. */
    SoftReader softReader(SniffedInput in) throws IOException {
        return new SoftReader(in, softBytes(), new SignCheck(softBytes(), in.skipHeader(), in::warn));
    }

    BitReader reader(SniffedInput in) throws IOException {
        boolean afterHeader = in.skipHeader();
        return switch (this) {
            case PACKED, LSB -> new PackedReader(in, packedOrder().orElseThrow());
            case UNPACKED, INT8, FLOAT32, DIBITS, NEGATED_DIBITS, SWAP16, SWAP32 ->
                new CaptureReader(in, BitPacker.Format.valueOf(name()), afterHeader, in::warn);
            case TEXT, HEX -> new DigitReader(new TextInput(in), bitsPerDigit(), in::warn);
            case RTL433 -> throw new IllegalStateException("rows are texts of their own");
        };
    }
}
