package dev.bitsift.cli.input;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * The part of {@link Sniffer} that reads little-endian numbers wider than a byte, each of which holds one bit.
 *
 * @param type as NumPy calls it
 */
record Numbers(String description, String type) {
    private static final String SOFT_FLOATS = "32-bit floats";

    // Of two, in a soft decision.
    private static final int MIN_EXPONENT = -40;
    private static final int MAX_EXPONENT = 24;

    /** What these first bytes look like, if they look like numbers. */
    static Optional<Numbers> of(ByteBuffer bytes) {
        for (int width = Long.BYTES; width >= Short.BYTES; width /= 2) {
            if (areBits(read(bytes, width, false), width)) {
                return Optional.of(new Numbers("one bit in each " + 8 * width + "-bit integer", "<i" + width));
            }
        }
        // Two floats also make a moderate double. But a double's low half is zero, or no moderate float.
        double[] floats = read(bytes, Float.BYTES, true);
        return areModerate(floats) && !areZero(everyOther(floats, 0))
                ? ofFloats(floats, Float.BYTES)
                : ofFloats(read(bytes, Double.BYTES, true), Double.BYTES);
    }

    private static Optional<Numbers> ofFloats(double[] values, int width) {
        if (!areModerate(values)) {
            return Optional.empty();
        }
        double[] real = everyOther(values, 0);
        double[] imaginary = everyOther(values, 1);
        if (areZero(imaginary) ? areSoft(real) || areBits(real, width) : areSoft(real) && areWeaker(imaginary, real)) {
            return Optional.of(new Numbers("complex numbers (complex" + 16 * width + ")", "<c" + 2 * width));
        }
        String floats = 8 * width + "-bit floats";
        if (areSoft(values)) {
            return Optional.of(new Numbers(width == Float.BYTES ? SOFT_FLOATS : floats + " (float64)", "<f" + width));
        }
        return areBits(values, width)
                ? Optional.of(new Numbers(floats + " of only 0.0 and 1.0", "<f" + width))
                : Optional.empty();
    }

    /** Whether {@code float32} reads them. No format reads the others. */
    boolean areSoftFloats() {
        return description.equals(SOFT_FLOATS);
    }

    String advice() {
        return "this looks like " + description + ", which no format reads: " + NumPy.conversionOf(type);
    }

    private static double[] read(ByteBuffer bytes, int width, boolean floating) {
        double[] values = new double[bytes.limit() / width];
        for (int i = 0; i < values.length; i++) {
            values[i] = switch (width) {
                case Short.BYTES -> bytes.getShort(width * i);
                case Integer.BYTES -> floating ? bytes.getFloat(width * i) : (double) bytes.getInt(width * i);
                default -> floating ? bytes.getDouble(width * i) : (double) bytes.getLong(width * i);
            };
        }
        return values;
    }

    private static double[] everyOther(double[] values, int first) {
        double[] half = new double[values.length / 2];
        for (int i = 0; i < half.length; i++) {
            half[i] = values[2 * i + first];
        }
        return half;
    }

    private static boolean areZero(double[] values) {
        for (double value : values) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }

    /** The imaginary part of a two-level signal is only noise. It must be the smaller clearly more often than not. */
    private static boolean areWeaker(double[] imaginary, double[] real) {
        int smaller = 0;
        for (int i = 0; i < real.length; i++) {
            smaller += Math.abs(imaginary[i]) < Math.abs(real[i]) ? 1 : 0;
        }
        double standardError = 0.5 / Math.sqrt(real.length);
        return smaller > real.length * Math.max(0.7, 0.5 + 4 * standardError);
    }

    /** Only -1, 0 and 1, with more changes than bytes of 0 and 1 would put in such places by chance. */
    private static boolean areBits(double[] values, int width) {
        int changes = 0;
        boolean anyOne = false;
        for (int i = 0; i < values.length; i++) {
            if (values[i] != 0 && Math.abs(values[i]) != 1) {
                return false;
            }
            anyOne |= values[i] == 1;
            changes += i > 0 && values[i] != values[i - 1] ? 1 : 0;
        }
        return anyOne && changes >= (width == Short.BYTES ? 8 : 4);
    }

    /** Soft decisions have a moderate size, which one word in four of other data has. */
    static boolean isModerate(double value) {
        return value == 0 || (Math.getExponent(value) >= MIN_EXPONENT && Math.getExponent(value) <= MAX_EXPONENT);
    }

    private static boolean areModerate(double[] values) {
        for (double value : values) {
            if (!isModerate(value)) {
                return false;
            }
        }
        return true;
    }

    private static boolean areSoft(double[] values) {
        int positive = 0;
        int negative = 0;
        for (double value : values) {
            positive += value > 0 ? 1 : 0;
            negative += value < 0 ? 1 : 0;
        }
        return positive + negative >= Sniffer.MIN_SYMBOLS && Math.min(positive, negative) > (positive + negative) / 32;
    }
}
