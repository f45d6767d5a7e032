package dev.bitsift.internal.bits;

/**
 * Holds the loops that turn a capture format into packed bits, most significant first. Each packs the first
 * {@code size} bytes of {@code in} into {@code out}, from byte {@code at}. They work in whole groups, so both arrays
 * need spare room: {@code in} up to a multiple of 32 bytes, and {@code out} for {@link #OVERRUN} more bytes.
 */
public final class Packing {
    public static final int OVERRUN = Long.BYTES;

    /** The high bit of the dibit in each byte. */
    public static final long DIBIT_SIGNS = 0x0202020202020202L;

    /** The sign bits of two floats. */
    public static final long FLOAT_SIGNS = 0x8000000080000000L;

    /** Added to two floats without their signs, this carries into the sign bit of each that is NaN. */
    public static final long NAN_CARRIES = 0x007FFFFF007FFFFFL;

    private Packing() {}

    public static void unpacked(byte[] in, int size, byte[] out, int at) {
        for (int i = 0, groups = (size + 7) / 8; i < groups; i++) {
            out[at + i] = lowBits(load(in, 8 * i));
        }
    }

    public static void int8(byte[] in, int size, byte[] out, int at) {
        for (int i = 0, groups = (size + 7) / 8; i < groups; i++) {
            out[at + i] = lowBits(~load(in, 8 * i) >>> 7);
        }
    }

    /** Gathers the low bit of each byte, with the first highest. The multiplication collects them in its top byte. */
    private static byte lowBits(long bytes) {
        return (byte) (((bytes & 0x0101010101010101L) * 0x8040201008040201L) >>> 56);
    }

    public static void float32(byte[] in, int size, byte[] out, int at) {
        for (int i = 0, groups = (size + 31) / 32; i < groups; i++) {
            // The low half collects floats 0, 2, 4 and 6, and the high half the others.
            long zeros = zeros(load(in, 32 * i))
                    | (zeros(load(in, 32 * i + 8)) >>> 2)
                    | (zeros(load(in, 32 * i + 16)) >>> 4)
                    | (zeros(load(in, 32 * i + 24)) >>> 6);
            out[at + i] = (byte) ~((zeros >>> 24) | (zeros >>> 57));
        }
    }

    /**
     * Takes two floats, and sets the sign bit of each that fails {@code x >= 0}. The float's own sign would be wrong
     * for -0.0 and NaN.
     */
    public static long zeros(long floats) {
        long magnitudes = floats & ~FLOAT_SIGNS;
        long nonzero = magnitudes + 0x7FFFFFFF7FFFFFFFL;
        long nan = magnitudes + NAN_CARRIES;
        return ((floats & nonzero) | nan) & FLOAT_SIGNS;
    }

    public static void dibits(byte[] in, int size, byte[] out, int at, long flipped) {
        for (int i = 0, groups = (size + 7) / 8; i < groups; i++) {
            // The product has the four dibits of each half in that half's top byte, the first highest.
            long gathered = ((load(in, 8 * i) ^ flipped) & 0x0303030303030303L) * 0x40100401L;
            out[at + 2 * i] = (byte) (gathered >>> 24);
            out[at + 2 * i + 1] = (byte) (gathered >>> 56);
        }
    }

    public static void swap16(byte[] in, int size, byte[] out, int at) {
        long evenBytes = 0x00FF00FF00FF00FFL;
        for (int i = 0; i < size; i += Long.BYTES) {
            long words = load(in, i);
            Bits.ARRAY_LONG.set(out, at + i, ((words & evenBytes) << 8) | ((words >>> 8) & evenBytes));
        }
    }

    public static void swap32(byte[] in, int size, byte[] out, int at) {
        for (int i = 0; i < size; i += Long.BYTES) {
            Bits.ARRAY_LONG.set(out, at + i, Long.rotateLeft(Long.reverseBytes(load(in, i)), 32));
        }
    }

    private static long load(byte[] bytes, int at) {
        return (long) Bits.ARRAY_LONG.get(bytes, at);
    }
}
