package dev.bitsift.internal.code;

import dev.bitsift.BitPacker;
import dev.bitsift.LineCode;
import dev.bitsift.Orientation;
import dev.bitsift.internal.bits.Bits;

/**
 * Turns a capture's soft values into one upright value for each data bit. A value of 0 or more stands for a 1.
 *
 * <p>The subclasses work on all the values in a {@code long} at once. They take several short passes, each of which uses
 * the same index in every array, because C2 turns only such loops into vector code.
 */
public abstract sealed class SoftDecoder permits Int8Decoder, Float32Decoder {
    /** This holds the capture's values, and then the result. */
    final byte[] values;
    /** For an NRZ code this holds the level that follows each of {@link #values}. */
    final byte[] nextValues;

    private final LineCode code;
    private final int valueBytes;

    SoftDecoder(LineCode code, int maxDataBits, int valueBytes) {
        this.code = code;
        this.valueBytes = valueBytes;
        // The extra value is a reference level or the rest of a QPSK symbol. The passes overrun to a whole word.
        int size = ((int) code.captureBits(maxDataBits) + 1) * valueBytes + Long.BYTES;
        values = new byte[size];
        nextValues = new byte[code.referenceBits() > 0 ? size : 0];
    }

    /** Returns a decoder for INT8 or FLOAT32. */
    public static SoftDecoder of(BitPacker.Format format, LineCode code, int maxDataBits) {
        return format == BitPacker.Format.INT8
                ? new Int8Decoder(code, maxDataBits)
                : new Float32Decoder(code, maxDataBits);
    }

    /** Returns the array that takes the capture's values, from any reference level on, and that then holds the result. */
    public final byte[] values() {
        return values;
    }

    /** Replaces the capture's values by those of {@code count} data bits. */
    public final void decode(Orientation orientation, int count) {
        int size = count * valueBytes;
        boolean inverted = orientation == Orientation.INVERTED;
        switch (code) {
            case NONE -> {
                if (orientation != Orientation.UPRIGHT) {
                    turnUpright(size, orientation);
                }
            }
            case MANCHESTER -> halveDifferences(size, inverted);
            case NRZI, NRZM -> {
                toSignAndSize(size + valueBytes);
                System.arraycopy(values, valueBytes, nextValues, 0, size);
                compareLevels(size, (code == LineCode.NRZM) != inverted);
            }
        }
    }

    /** Undoes an orientation. Here and below, {@code size} is the number of bytes in the result. */
    abstract void turnUpright(int size, Orientation orientation);

    /** Replaces each pair by half of the first less the second or, if {@code inverted}, by the negative of that. */
    abstract void halveDifferences(int size, boolean inverted);

    /** Replaces each value by a top bit that is set if the value stands for a 0, and its size in the other bits. */
    abstract void toSignAndSize(int size);

    /**
     * Replaces each level by the smaller of its own size and the next one's, since a data bit is only as sure as the
     * weaker of its levels. The sign says whether the level changes, and is positive for a change if {@code changeIsOne}.
     */
    abstract void compareLevels(int size, boolean changeIsOne);

    static long load(byte[] bytes, int at) {
        return (long) Bits.ARRAY_LONG.get(bytes, at);
    }

    static void store(byte[] bytes, int at, long word) {
        Bits.ARRAY_LONG.set(bytes, at, word);
    }
}
