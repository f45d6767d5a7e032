package dev.bitsift.internal.code;

import dev.bitsift.LineCode;
import dev.bitsift.Orientation;
import dev.bitsift.internal.bits.Packing;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Decodes soft values that are little-endian floats, two at a time. */
final class Float32Decoder extends SoftDecoder {
    private static final VarHandle FLOAT = MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long SIGNS = Packing.FLOAT_SIGNS;
    /** This is the first float of a word's pair. */
    private static final long FIRST = 0xFFFFFFFFL;

    Float32Decoder(LineCode code, int maxDataBits) {
        super(code, maxDataBits, Float.BYTES);
    }

    @Override
    void turnUpright(int size, Orientation orientation) {
        long negated = Symbols.negated(orientation, FIRST) & SIGNS;
        int swap = Symbols.swaps(orientation) ? Float.SIZE : 0;
        for (int i = 0; i < size; i += Long.BYTES) {
            store(values, i, Long.rotateLeft(load(values, i) ^ negated, swap));
        }
    }

    @Override
    void halveDifferences(int size, boolean inverted) {
        float sign = inverted ? -1 : 1;
        for (int i = 0; i < size / Float.BYTES; i++) {
            // Halving first keeps the difference of two large values finite.
            float first = 0.5f * (float) FLOAT.get(values, Long.BYTES * i);
            float second = 0.5f * (float) FLOAT.get(values, Long.BYTES * i + Float.BYTES);
            FLOAT.set(values, Float.BYTES * i, sign * (first - second));
        }
    }

    @Override
    void toSignAndSize(int size) {
        for (int i = 0; i < size; i += Long.BYTES) {
            long floats = load(values, i);
            store(values, i, (floats & ~SIGNS) | Packing.zeros(floats));
        }
    }

    @Override
    void compareLevels(int size, boolean changeIsOne) {
        long flip = changeIsOne ? SIGNS : 0;
        for (int i = 0; i < size; i += Long.BYTES) {
            long before = load(values, i);
            long after = load(nextValues, i);
            // Sizes are ordered as their bits are. Adding NAN_CARRIES moves NaN to the bottom of that order.
            long beforeRank = (before & ~SIGNS) + Packing.NAN_CARRIES;
            long afterRank = (after & ~SIGNS) + Packing.NAN_CARRIES;
            long nextIsWeaker = belowSigns((beforeRank | SIGNS) - (afterRank & ~SIGNS));
            store(values, i, before ^ ((before ^ after) & nextIsWeaker) ^ (after & SIGNS) ^ flip);
        }
    }

    /** Returns a mask of the low 31 bits of each half whose sign bit is set. */
    private static long belowSigns(long halves) {
        long signs = halves & SIGNS;
        return signs - (signs >>> 31);
    }
}
