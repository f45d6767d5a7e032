package dev.bitsift.cli.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** Notices input that was probably meant for another {@code --format}. */
final class FormatGuess {
    /** How much of the input is looked at. */
    static final int HEAD_BYTES = 4096;

    // Fewer could be chance: a byte of packed data is a hex digit one time in twelve.
    static final int MIN_DIGITS = 8;
    private static final int MIN_SYMBOLS = 16;

    // Of two, in a soft decision.
    private static final int MIN_EXPONENT = -40;
    private static final int MAX_EXPONENT = 24;

    private FormatGuess() {}

    /** A warning, if these first bytes do not look packed. */
    static Optional<String> warning(byte[] head, int length) {
        int seen = 0;
        boolean anyZero = false;
        for (int i = 0; i < length; i++) {
            seen |= head[i];
            anyZero |= head[i] == 0;
        }
        if (seen == 1 && anyZero && length >= MIN_DIGITS) {
            return warning("one bit in each byte", "unpacked");
        }
        if (seen == 3 && areDibits(head, length)) {
            return warning("two bits in each byte", "dibits");
        }
        boolean ascii = seen >= 0 && !anyZero;
        String text = new String(head, 0, length, ascii ? StandardCharsets.US_ASCII : Encoding.charset(head, length));
        // The last character may be cut in two.
        Optional<String> warning = mayBeDigits(text)
                ? TextGuess.warning(length == HEAD_BYTES ? text.substring(0, text.length() - 1) : text)
                : Optional.empty();
        return warning.isEmpty() && areSoftFloats(head, length) ? warning("32-bit floats", "float32") : warning;
    }

    /** Not a table of small numbers in wider words, nor unpacked bits with a flag on a few, as GNU Radio sets. */
    private static boolean areDibits(byte[] head, int length) {
        int[] highBits = new int[2];
        for (int i = 0; i < length; i++) {
            highBits[i % 2] += head[i] >> 1;
        }
        return length >= MIN_SYMBOLS && Math.min(highBits[0], highBits[1]) > length / 32;
    }

    /** Soft decisions have both signs and a moderate size, which one word in four of other data has. */
    private static boolean areSoftFloats(byte[] head, int length) {
        ByteBuffer floats = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        int positive = 0;
        int negative = 0;
        for (int i = 0; i + Float.BYTES <= length; i += Float.BYTES) {
            float value = floats.getFloat(i);
            if (value != 0 && (Math.getExponent(value) < MIN_EXPONENT || Math.getExponent(value) > MAX_EXPONENT)) {
                return false;
            }
            positive += value > 0 ? 1 : 0;
            negative += value < 0 ? 1 : 0;
        }
        return positive + negative >= MIN_SYMBOLS && Math.min(positive, negative) > (positive + negative) / 32;
    }

    /** Rules out most binary files by their first characters, which spares compiling regular expressions. */
    private static boolean mayBeDigits(String text) {
        for (int i = 0; i < Math.min(text.length() - 1, MIN_DIGITS) && text.charAt(i) != '#'; i++) {
            char c = text.charAt(i);
            if (!HexFormat.isHexDigit(c) && !Encoding.isSpace(c) && "xX,:{}/.muns".indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    static Optional<String> warning(String looksLike, String format) {
        return Optional.of("this looks like " + looksLike + ", but is searched as packed bytes: add --format " + format
                + ", or --format packed if that is meant");
    }
}
