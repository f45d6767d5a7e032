package dev.bitsift.internal.code;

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

    @Override
    public int valueBytes() {
        return Float.BYTES;
    }

    @Override
    void turnUpright(byte[] values, int size, Orientation orientation) {
        long negated = Symbols.negated(orientation, FIRST) & SIGNS;
        int swap = Symbols.swaps(orientation) ? Float.SIZE : 0;
        for (int i = 0; i < size; i += Long.BYTES) {
            store(values, i, Long.rotateLeft(load(values, i) ^ negated, swap));
        }
    }

    @Override
    void halveDifferences(byte[] values, int size, boolean inverted) {
        float sign = inverted ? -1 : 1;
        for (int i = 0; i < size; i += Float.BYTES) {
            // Halving first keeps the difference of two large values finite.
            float first = 0.5f * (float) FLOAT.get(values, 2 * i);
            float second = 0.5f * (float) FLOAT.get(values, 2 * i + Float.BYTES);
            FLOAT.set(values, i, sign * (first - second));
        }
    }

    @Override
    void compareLevels(byte[] values, int size, boolean changeIsOne) {
        long flip = changeIsOne ? SIGNS : 0;
        for (int i = 0; i < size; i += Long.BYTES) {
            long before = load(values, i);
            long after = load(values, i + Float.BYTES);
            long changes = Packing.zeros(before) ^ Packing.zeros(after);
            store(values, i, min(before & ~SIGNS, after & ~SIGNS) | (changes ^ flip));
        }
    }

    /** Returns the smaller of each two sizes, or NaN if either is. Floats without a sign are ordered as their bits are. */
    private static long min(long a, long b) {
        long smaller = a ^ ((a ^ b) & belowSigns((a | SIGNS) - b));
        return smaller | belowSigns((a + Packing.NAN_CARRIES) | (b + Packing.NAN_CARRIES));
    }

    /** Returns a mask of the low 31 bits of each half whose sign bit is set. */
    private static long belowSigns(long halves) {
        long signs = halves & SIGNS;
        return signs - (signs >>> 31);
    }
}
