package dev.bitsift.cli.input;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Notices input that was probably meant for another {@code --format}. */
public final class FormatGuess {
    /** How much of the input is looked at. */
    public static final int HEAD_BYTES = 4096;

    // Fewer could be chance: a byte of packed data is a hex digit one time in twelve.
    private static final int MIN_DIGITS = 8;

    private static final Pattern DUMP = Pattern.compile("\\p{XDigit}{6,8}(: |  )\\p{XDigit}{2}.*  .*\\S");

    private FormatGuess() {}

    /** A warning, if these first bytes do not look packed. */
    public static Optional<String> warning(byte[] head, int length) {
        int seen = 0;
        boolean anyZero = false;
        boolean ascii = true;
        for (int i = 0; i < length; i++) {
            seen |= head[i];
            anyZero |= head[i] == 0;
            ascii &= head[i] >= 0;
        }
        if (seen == 1 && anyZero && length >= MIN_DIGITS) {
            return warning("one bit in each byte", "unpacked");
        }
        String text = new String(
                head, 0, length, ascii && !anyZero ? StandardCharsets.US_ASCII : Encoding.charset(head, length));
        if (DUMP.matcher(text).lookingAt()) {
            return Optional.of(
                    "this looks like a hex dump, but is searched as packed bytes: search the original file, or --format hex on xxd -p");
        }
        int digits = 0;
        boolean binary = true;
        boolean inComment = false;
        // The last character may be cut in two.
        for (int i = 0; i < text.length() - (length == HEAD_BYTES ? 1 : 0); i++) {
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
        return digits < MIN_DIGITS
                ? Optional.empty()
                : binary ? warning("0 and 1 characters", "text") : warning("hex digits", "hex");
    }

    private static Optional<String> warning(String looksLike, String format) {
        return Optional.of("this looks like " + looksLike + ", but is searched as packed bytes: add --format " + format
                + ", or --format packed if that is meant");
    }
}
