package dev.bitsift.cli.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the binary formats that {@code guess} tries. The {@link Sniffer} names what is likely; this keeps what is
 * possible.
 */
final class BinaryFormats {
    private BinaryFormats() {}

    /** Returns the formats that the bytes from index {@code from} on could have, the plainest first. */
    static List<Format> plausible(byte[] bytes, int from) {
        int seen = 0;
        for (int i = from; i < bytes.length; i++) {
            seen |= bytes[i] & 0xFF;
        }
        // Bytes that are all small are not tried as packed, where their regular zeros would match many a pattern.
        if (seen <= 1) {
            return List.of(Format.UNPACKED);
        }
        List<Format> symbols = List.of(Format.DIBITS, Format.NEGATED_DIBITS, Format.UNPACKED);
        if (seen <= 3) {
            return symbols;
        }
        List<Format> formats = new ArrayList<>(
                List.of(Format.PACKED, Format.LSB, Format.INT8, Format.FLOAT32, Format.SWAP16, Format.SWAP32));
        if (!mayBeFloats(bytes, from)) {
            formats.remove(Format.FLOAT32);
        }
        if (shareOfDibits(bytes, from, 0) > 0.9) {
            formats.addAll(symbols);
        }
        return formats;
    }

    /** Returns whether at least three in four of the floats that are not zero have the size of a soft decision. */
    private static boolean mayBeFloats(byte[] bytes, int from) {
        ByteBuffer floats = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int nonzero = 0;
        int extreme = 0;
        for (int i = from; i + Float.BYTES <= bytes.length; i += Float.BYTES) {
            nonzero += floats.getFloat(i) != 0 ? 1 : 0;
            extreme += WideNumbers.isModerate(floats.getFloat(i)) ? 0 : 1;
        }
        return extreme <= nonzero / 4;
    }

    /** Returns the share of the bytes that are {@code zero} or up to three more. */
    static double shareOfDibits(byte[] bytes, int from, int zero) {
        int dibits = 0;
        for (int i = from; i < bytes.length; i++) {
            dibits += (bytes[i] & ~3) == zero ? 1 : 0;
        }
        return (double) dibits / (bytes.length - from);
    }
}
