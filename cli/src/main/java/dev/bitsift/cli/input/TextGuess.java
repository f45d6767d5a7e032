package dev.bitsift.cli.input;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** The part of {@link FormatGuess} that reads characters: digits, rows of them, and dumps. */
final class TextGuess {
    private static final Pattern DUMP = Pattern.compile("\\p{XDigit}{6,8}(: |  )\\p{XDigit}{2}.*  .*\\S");

    // What only --lines reads: a count that begins a row, and a pause that ends one. The last may be cut short.
    private static final Pattern COUNT = Pattern.compile("(?m)^[\\h\\uFEFF]*\\{\\d*(\\}|\\z)");
    private static final Pattern PAUSE = Pattern.compile("(?m)(?<=\\p{XDigit})/([\\d.]+[mun]?s$|[\\d.mun]*\\z)");

    private TextGuess() {}

    static Optional<String> warning(String text) {
        if (DUMP.matcher(text).lookingAt()) {
            return Optional.of(
                    "this looks like a hex dump, but is searched as packed bytes: search the original file, or --format hex on xxd -p");
        }
        String uncounted = text.indexOf('{') < 0 ? text : COUNT.matcher(text).replaceAll("");
        if (uncounted.length() < text.length()) {
            // The count shows that even a short row is no accident.
            return digitFormat(uncounted, 1)
                    .flatMap(format -> FormatGuess.warning("rows that begin with {N}", "hex --lines"));
        }
        String bare = text.indexOf('/') < 0 ? text : PAUSE.matcher(text).replaceAll("");
        return digitFormat(bare, FormatGuess.MIN_DIGITS)
                .flatMap(format -> FormatGuess.warning(
                        format.equals("text") ? "0 and 1 characters" : "hex digits",
                        bare.length() < text.length() ? format + " --lines" : format));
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
}
