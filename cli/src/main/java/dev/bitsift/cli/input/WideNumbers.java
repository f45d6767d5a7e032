package dev.bitsift.cli.input;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * The part of the {@link Sniffer} that recognizes little-endian numbers wider than a byte, each of which holds one bit.
 *
 * @param type NumPy's name for the numbers, such as {@code <f8}
 */
record WideNumbers(String description, String type) {
    private static final String SOFT_FLOATS = "32-bit floats";

    // A soft decision is taken to have a binary exponent in this range, which is called a moderate size.
    private static final int MIN_EXPONENT = -40;
    private static final int MAX_EXPONENT = 24;

    /** Returns the numbers that an input's first bytes look like, if there are any. */
    static Optional<WideNumbers> of(ByteBuffer bytes) {
        for (int width = Long.BYTES; width >= Short.BYTES; width /= 2) {
            if (areBits(read(bytes, width, false), width)) {
                return Optional.of(new WideNumbers("one bit in each " + 8 * width + "-bit integer", "<i" + width));
            }
        }
        // Two floats also make a moderate double. But a double's low half is zero, or no moderate float.
        double[] floats = read(bytes, Float.BYTES, true);
        return areModerate(floats) && !areZero(everyOther(floats, 0))
                ? ofFloats(floats, Float.BYTES)
                : ofFloats(read(bytes, Double.BYTES, true), Double.BYTES);
    }

    private static Optional<WideNumbers> ofFloats(double[] values, int width) {
        if (!areModerate(values)) {
            return Optional.empty();
        }
        double[] real = everyOther(values, 0);
        double[] imaginary = everyOther(values, 1);
        if (areZero(imaginary) ? areSoft(real) || areBits(real, width) : areSoft(real) && areWeaker(imaginary, real)) {
            return Optional.of(new WideNumbers("complex numbers (complex" + 16 * width + ")", "<c" + 2 * width));
        }
        String floats = 8 * width + "-bit floats";
        if (areSoft(values)) {
            return Optional.of(
                    new WideNumbers(width == Float.BYTES ? SOFT_FLOATS : floats + " (float64)", "<f" + width));
        }
        return areBits(values, width)
                ? Optional.of(new WideNumbers(floats + " of only 0.0 and 1.0", "<f" + width))
                : Optional.empty();
    }

    /** Returns whether {@code --format float32} reads these numbers. No format reads any other kind. */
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

    /**
     * Returns whether the imaginary part is clearly the smaller in most pairs. In a two-level signal it is only noise.
     */
    private static boolean areWeaker(double[] imaginary, double[] real) {
        int smaller = 0;
        for (int i = 0; i < real.length; i++) {
            smaller += Math.abs(imaginary[i]) < Math.abs(real[i]) ? 1 : 0;
        }
        double standardError = 0.5 / Math.sqrt(real.length);
        return smaller > real.length * Math.max(0.7, 0.5 + 4 * standardError);
    }

    /**
     * Returns whether the values are only -1, 0 and 1, and change too often to be unpacked bits that merely look wide.
     */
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

    /** Returns whether a value has the size of a soft decision. Only one random word in four does. */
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
