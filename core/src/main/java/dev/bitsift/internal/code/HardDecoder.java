package dev.bitsift.internal.code;

import dev.bitsift.LineCode;
import dev.bitsift.Orientation;
import dev.bitsift.internal.bits.BitCopy;
import dev.bitsift.internal.bits.Bits;

/** Turns a capture's bits into upright data bits, 64 at a time. */
public final class HardDecoder {
    /** These are the first bits of a word's pairs. */
    private static final long FIRSTS = 0xAAAAAAAAAAAAAAAAL;

    private HardDecoder() {}

    /**
     * Decodes {@code count} data bits from storage bit {@code from} into the start of the target, which is packed in the
     * given order. Zeros fill the last byte, and no later byte is written.
     */
    public static void decode(
            LineCode code,
            Orientation orientation,
            Bits capture,
            long from,
            int count,
            byte[] target,
            boolean lsbFirst) {
        if (code == LineCode.NONE && (orientation == Orientation.UPRIGHT || orientation == Orientation.INVERTED)) {
            BitCopy.copy(capture, from, count, target, 0, lsbFirst, orientation == Orientation.INVERTED ? -1 : 0);
        } else {
            decodeWords(code, orientation, capture, from, count, target, lsbFirst);
        }
    }

    private static void decodeWords(
            LineCode code,
            Orientation orientation,
            Bits capture,
            long from,
            int count,
            byte[] target,
            boolean lsbFirst) {
        long negated = Symbols.negated(orientation, FIRSTS);
        boolean swapped = Symbols.swaps(orientation);
        int words = count / Long.SIZE;
        long step = code.captureBits(Long.SIZE);
        for (int i = 0; i < words; i++) {
            long data = upright(decoded(code, capture, from + i * step), negated, swapped);
            Bits.ARRAY_LONG.set(target, Long.BYTES * i, Bits.reorder(data, lsbFirst));
        }
        int left = count % Long.SIZE;
        long data = upright(decoded(code, capture, from + words * step), negated, swapped);
        long last = Bits.reorder(data & ~(-1L >>> left), lsbFirst);
        for (int i = 0; 8 * i < left; i++) {
            target[Long.BYTES * words + i] = (byte) (last >>> (8 * i));
        }
    }

    /** Returns the 64 data bits from storage bit {@code from}, with the first highest. A QPSK symbol must start there. */
    public static long word(LineCode code, Orientation orientation, Bits capture, long from) {
        return upright(decoded(code, capture, from), Symbols.negated(orientation, FIRSTS), Symbols.swaps(orientation));
    }

    private static long decoded(LineCode code, Bits capture, long from) {
        long bits = capture.word(from);
        if (code == LineCode.NONE) {
            return bits;
        }
        if (code == LineCode.MANCHESTER) {
            return (firstOfEachPair(bits) << 32) | firstOfEachPair(capture.word(from + Long.SIZE));
        }
        long changes = bits ^ capture.word(from - 1);
        return code == LineCode.NRZM ? changes : ~changes;
    }

    /** Gathers the 32 first bits in the low half. Each step closes the gaps between neighbouring groups of them. */
    private static long firstOfEachPair(long pairs) {
        long bits = (pairs & FIRSTS) >>> 1;
        bits = (bits | (bits >>> 1)) & 0x3333333333333333L;
        bits = (bits | (bits >>> 2)) & 0x0F0F0F0F0F0F0F0FL;
        bits = (bits | (bits >>> 4)) & 0x00FF00FF00FF00FFL;
        bits = (bits | (bits >>> 8)) & 0x0000FFFF0000FFFFL;
        return (bits | (bits >>> 16)) & 0x00000000FFFFFFFFL;
    }

    private static long upright(long word, long negated, boolean swapped) {
        long bits = word ^ negated;
        return swapped ? ((bits & FIRSTS) >>> 1) | ((bits << 1) & FIRSTS) : bits;
    }
}
