package dev.bitsift.cli.input;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Notices input that was probably meant for another {@code --format}. Every search starts here, so cheap tests rule out
 * most binary files before any other class is loaded.
 */
final class FormatGuess {
    /** How much of the input is looked at. */
    static final int HEAD_BYTES = 4096;

    // Fewer could be chance: a byte of packed data is a hex digit one time in twelve.
    static final int MIN_DIGITS = 8;
    static final int MIN_SYMBOLS = 16;

    private static final String NUMPY_MAGIC = "\u0093NUMPY";

    private FormatGuess() {}

    /** A warning, if these first bytes do not look like the format that was named, or like packed bytes if none was. */
    static Optional<String> warning(@Nullable Format named, byte[] head, int length) {
        if (named == null) {
            return unlessPacked(head, length);
        }
        if (named.hasLines()) {
            return TextGuess.misreading(text(head, length));
        }
        boolean oneBitEach = named == Format.UNPACKED || named == Format.INT8 || named == Format.FLOAT32;
        Numbers numbers = oneBitEach ? numbers(head, length) : null;
        return numbers == null || numbers.areSoftFloats() ? Optional.empty() : Optional.of(numbers.advice());
    }

    private static Optional<String> unlessPacked(byte[] head, int length) {
        if (mayBeNumPy(head, length)) {
            NumPy header = NumPy.parse(head, length);
            return header == null ? Optional.empty() : Optional.of(header.advice(null));
        }
        String text = text(head, length);
        Optional<String> warning = mayBeDigits(text) || mayBeRtl433(text) ? TextGuess.warning(text) : Optional.empty();
        if (warning.isPresent()) {
            return warning;
        }
        Numbers numbers = numbers(head, length);
        if (numbers != null) {
            return numbers.areSoftFloats() ? warning(numbers.description(), "float32") : Optional.of(numbers.advice());
        }
        int seen = 0;
        boolean anyZero = false;
        for (int i = 0; i < length && seen >>> 2 == 0; i++) {
            seen |= head[i];
            anyZero |= head[i] == 0;
        }
        if (seen == 1 && anyZero && length >= MIN_DIGITS) {
            return warning("one bit in each byte", "unpacked");
        }
        return seen == 3 && areDibits(head, length) ? warning("two bits in each byte", "dibits") : Optional.empty();
    }

    /** Whether the bytes so far are those that begin a {@code .npy} file. */
    static boolean mayBeNumPy(byte[] head, int length) {
        for (int i = 0; i < Math.min(length, NUMPY_MAGIC.length()); i++) {
            if (head[i] != (byte) NUMPY_MAGIC.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    static String text(byte[] head, int length) {
        int seen = 0;
        for (int i = 0; i < length && seen >= 0; i++) {
            seen |= head[i] - 1;
        }
        String text =
                new String(head, 0, length, seen >= 0 ? StandardCharsets.US_ASCII : Encoding.charset(head, length));
        // The last character may be cut in two.
        return length == HEAD_BYTES ? text.substring(0, text.length() - 1) : text;
    }

    static @Nullable Numbers numbers(byte[] head, int length) {
        boolean allAlike = true;
        for (int i = 0; i < Math.min(length, Long.BYTES * MIN_SYMBOLS); i++) {
            // Without its sign, the top byte of each word is that of a small integer or of a float of moderate size.
            int unsigned = head[i] & 0x7F;
            boolean moderate = unsigned >= 0x2B && unsigned <= 0x4B;
            if (i % Long.BYTES == Long.BYTES - 1 && !moderate && unsigned != 0 && unsigned != 0x7F) {
                return null;
            }
            allAlike &= moderate;
        }
        // If every byte could be a float's top, they are signed bytes of about 64.
        return allAlike ? null : Numbers.of(head, length).orElse(null);
    }

    /** Not a table of small numbers in wider words, nor unpacked bits with a flag on a few, as GNU Radio sets. */
    private static boolean areDibits(byte[] head, int length) {
        int[] highBits = new int[2];
        for (int i = 0; i < length; i++) {
            highBits[i % 2] += head[i] >> 1;
        }
        return length >= MIN_SYMBOLS && Math.min(highBits[0], highBits[1]) > length / 32;
    }

    private static boolean mayBeDigits(String text) {
        for (int i = 0; i < Math.min(text.length() - 1, MIN_DIGITS) && "#[".indexOf(text.charAt(i)) < 0; i++) {
            char c = text.charAt(i);
            if (!HexFormat.isHexDigit(c) && !Encoding.isSpace(c) && "xX,:{}/.muns".indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Its decoders list their rows under the one word, and its debug output under the other. */
    static boolean mayBeRtl433(String text) {
        return text.contains("codes") || text.contains("bitbuffer");
    }

    static Optional<String> warning(String looksLike, String format) {
        return Optional.of("this looks like " + looksLike + ", but is searched as packed bytes: add --format " + format
                + ", or --format packed if that is meant");
    }
}
