package dev.bitsift.internal.code;

import dev.bitsift.BitPacker;
import dev.bitsift.LineCode;
import dev.bitsift.Orientation;
import dev.bitsift.internal.bits.Bits;

/**
 * Turns a capture's soft values into one upright value for each data bit. A value of 0 or more stands for a 1. The
 * subclasses work in place, on all the values in a {@code long} at once.
 */
public abstract sealed class SoftDecoder permits Int8Decoder, Float32Decoder {
    /** An array needs this many spare bytes after its values. */
    public static final int OVERRUN = 2 * Long.BYTES;

    /** Returns the decoder for INT8 or FLOAT32. */
    public static SoftDecoder of(BitPacker.Format format) {
        return format == BitPacker.Format.INT8 ? new Int8Decoder() : new Float32Decoder();
    }

    /** Replaces the capture's values, which begin with any reference level, by those of {@code count} data bits. */
    public final void decode(LineCode code, Orientation orientation, byte[] values, int count) {
        int size = count * valueBytes();
        boolean inverted = orientation == Orientation.INVERTED;
        switch (code) {
            case NONE -> {
                if (orientation != Orientation.UPRIGHT) {
                    turnUpright(values, size, orientation);
                }
            }
            case MANCHESTER -> halveDifferences(values, size, inverted);
            case NRZI, NRZM -> compareLevels(values, size, (code == LineCode.NRZM) != inverted);
        }
    }

    public abstract int valueBytes();

    /** Undoes an orientation. Here and below, {@code size} is the number of bytes in the result. */
    abstract void turnUpright(byte[] values, int size, Orientation orientation);

    /** Replaces each pair by half of the first less the second or, if {@code inverted}, by the negative of that. */
    abstract void halveDifferences(byte[] values, int size, boolean inverted);

    /**
     * Replaces each level by the smaller of its own size and the next one's, since a data bit is only as sure as the
     * weaker of its levels. The sign says whether the level changes, and is positive for a change if {@code changeIsOne}.
     */
    abstract void compareLevels(byte[] values, int size, boolean changeIsOne);

    static long load(byte[] values, int at) {
        return (long) Bits.ARRAY_LONG.get(values, at);
    }

    static void store(byte[] values, int at, long word) {
        Bits.ARRAY_LONG.set(values, at, word);
    }
}
