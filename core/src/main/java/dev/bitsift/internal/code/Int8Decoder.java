package dev.bitsift.internal.code;

import dev.bitsift.LineCode;
import dev.bitsift.Orientation;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Decodes soft values that are signed bytes, eight at a time. Since -128 has no negative, 127 stands in for it. */
final class Int8Decoder extends SoftDecoder {
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long SIGNS = 0x8080808080808080L;
    private static final long ONES = 0x0101010101010101L;
    /** These are the first bytes of a word's four pairs. */
    private static final long FIRSTS = 0x00FF00FF00FF00FFL;

    Int8Decoder(LineCode code, int maxDataBits) {
        super(code, maxDataBits, 1);
    }

    @Override
    void turnUpright(int size, Orientation orientation) {
        long negated = Symbols.negated(orientation, FIRSTS);
        for (int i = 0; i < size; i += Long.BYTES) {
            store(values, i, negate(load(values, i), negated));
        }
        if (Symbols.swaps(orientation)) {
            for (int i = 0; i < size; i += Long.BYTES) {
                long pairs = load(values, i);
                store(values, i, ((pairs & FIRSTS) << 8) | ((pairs >>> 8) & FIRSTS));
            }
        }
    }

    /** Negates the bytes that are all ones in the mask. It complements them and adds 1, unless that would pass 127. */
    private static long negate(long bytes, long mask) {
        long complement = bytes ^ mask;
        long low = (complement & ~SIGNS) + (mask & ONES);
        long overflows = low & ~complement & SIGNS;
        return (low ^ (complement & SIGNS)) - (overflows >>> 7);
    }

    @Override
    void halveDifferences(int size, boolean inverted) {
        // This adds 128 to each value. Complementing both values of a pair as well negates their difference.
        long bias = inverted ? ~SIGNS : SIGNS;
        for (int i = 0; i < 2 * size; i += Long.BYTES) {
            long pairs = load(values, i) ^ bias;
            // Each 16 bits hold a difference plus 256. A negative one gets 1 more, so that halving rounds toward zero.
            long differences = ((pairs & FIRSTS) | (ONES & ~FIRSTS)) - ((pairs >>> 8) & FIRSTS);
            store(values, i, ((differences + ((~differences >>> 8) & (ONES & FIRSTS))) >>> 1) ^ SIGNS);
        }
        // The results are in every second byte. They are gathered within each word, and then across the words.
        for (int i = 0; i < 2 * size; i += Long.BYTES) {
            long halves = load(values, i) & FIRSTS;
            long twos = (halves | (halves >>> 8)) & 0x0000FFFF0000FFFFL;
            store(values, i, twos | (twos >>> 16));
        }
        for (int i = 0; i < (size + 3) / 4; i++) {
            INT.set(values, Integer.BYTES * i, (int) INT.get(values, Long.BYTES * i));
        }
    }

    @Override
    void toSignAndSize(int size) {
        for (int i = 0; i < size; i += Long.BYTES) {
            long bytes = load(values, i);
            long sizes = (bytes ^ belowSigns(bytes)) & ~SIGNS;
            long sum = sizes + ((bytes >>> 7) & ONES);
            store(values, i, (sum - ((sum >>> 7) & ONES)) | (bytes & SIGNS));
        }
    }

    @Override
    void compareLevels(int size, boolean changeIsOne) {
        long flip = changeIsOne ? SIGNS : 0;
        for (int i = 0; i < size; i += Long.BYTES) {
            long before = load(values, i);
            long after = load(nextValues, i);
            long nextIsWeaker = belowSigns((before | SIGNS) - (after & ~SIGNS));
            store(values, i, before ^ ((before ^ after) & nextIsWeaker) ^ (after & SIGNS) ^ flip);
        }
        // This turns each sign and size back into a signed byte.
        for (int i = 0; i < size; i += Long.BYTES) {
            long bytes = load(values, i);
            store(values, i, (((bytes ^ belowSigns(bytes)) & ~SIGNS) + ((bytes >>> 7) & ONES)) ^ (bytes & SIGNS));
        }
    }

    /** Returns a mask of the low seven bits of each byte whose sign bit is set. */
    private static long belowSigns(long bytes) {
        long signs = bytes & SIGNS;
        return signs - (signs >>> 7);
    }
}
