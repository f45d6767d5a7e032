package dev.bitsift.cli.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Notices input that was probably meant for another {@code --format}. */
final class FormatGuess {
    /** How much of the input is looked at. */
    static final int HEAD_BYTES = 4096;

    // Fewer could be chance: a byte of packed data is a hex digit one time in twelve.
    private static final int MIN_DIGITS = 8;
    private static final int MIN_SYMBOLS = 16;

    // Of two, in a soft decision.
    private static final int MIN_EXPONENT = -40;
    private static final int MAX_EXPONENT = 24;

    private static final Pattern DUMP = Pattern.compile("\\p{XDigit}{6,8}(: |  )\\p{XDigit}{2}.*  .*\\S");

    // What only --lines reads: a count that begins a row, and a pause that ends one. The last may be cut short.
    private static final Pattern COUNT = Pattern.compile("(?m)^[\\h\\uFEFF]*\\{\\d*(\\}|\\z)");
    private static final Pattern PAUSE = Pattern.compile("(?m)(?<=\\p{XDigit})/([\\d.]+[mun]?s$|[\\d.mun]*\\z)");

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
        Optional<String> warning = warningOfText(
                new String(head, 0, length, ascii ? StandardCharsets.US_ASCII : Encoding.charset(head, length)),
                length == HEAD_BYTES);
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

    /** If the text is {@code cut} from a longer one, its last character may be cut in two. */
    private static Optional<String> warningOfText(String text, boolean cut) {
        if (DUMP.matcher(text).lookingAt()) {
            return Optional.of(
                    "this looks like a hex dump, but is searched as packed bytes: search the original file, or --format hex on xxd -p");
        }
        String whole = cut ? text.substring(0, text.length() - 1) : text;
        String uncounted = whole.indexOf('{') < 0 ? whole : COUNT.matcher(whole).replaceAll("");
        if (uncounted.length() < whole.length()) {
            // The count shows that even a short row is no accident.
            return digitFormat(uncounted, 1).flatMap(format -> warning("rows that begin with {N}", "hex --lines"));
        }
        String bare = whole.indexOf('/') < 0 ? whole : PAUSE.matcher(whole).replaceAll("");
        return digitFormat(bare, MIN_DIGITS)
                .flatMap(format -> warning(
                        format.equals("text") ? "0 and 1 characters" : "hex digits",
                        bare.length() < whole.length() ? format + " --lines" : format));
    }

    private static Optional<String> digitFormat(String text, int minDigits) {
        int digits = 0;
        boolean binary = true;
        boolean inComment = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            inComment = c == '#' || (inComment && !Encoding.isLineEnd(c));
            boolean prefix = (c == 'x' || c == 'X' || (c == 'b' && binary && digits % 8 == 1))
                    && i > 0
                    && text.charAt(i - 1) == '0';
            if (inComment || c == ',' || c == ':' || Encoding.isSpace(c)) {
                continue;
            }
            if (!prefix && !HexFormat.isHexDigit(c)) {
                return Optional.empty();
            }
            digits += prefix ? -1 : 1;
            binary &= c == '0' || c == '1' || (prefix && c == 'b');
        }
        return digits < minDigits ? Optional.empty() : Optional.of(binary ? "text" : "hex");
    }

    private static Optional<String> warning(String looksLike, String format) {
        return Optional.of("this looks like " + looksLike + ", but is searched as packed bytes: add --format " + format
                + ", or --format packed if that is meant");
    }
}
