package dev.bitsift.cli.input;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of {@link Sniffer} that recognizes text: digits, rows of them, timestamps and hex dumps. */
final class TextSniffer {
    private static final Pattern DUMP = Pattern.compile("\\p{XDigit}{6,8}(: |  )\\p{XDigit}{2}.*  .*\\S");

    // Only --lines reads these: a note, a count that begins a row, and a pause that ends one. The head's end may cut
    // any short.
    private static final Pattern NOTE = Pattern.compile("\\[[^\\]\\v]*+(\\]|\\z)");
    private static final Pattern COUNT = Pattern.compile("(?m)^[\\h\\uFEFF]*\\{ *\\d*(\\}|\\z)");
    private static final Pattern PAUSE = Pattern.compile("(?m)(?<=\\p{XDigit})/([\\d.]+[mun]?s$|[\\d.mun]*\\z)");

    private static final Pattern ROW = Pattern.compile("\\{ *\\d+\\} ?\\p{XDigit}");

    // This matches a time of day, or a Unix time in any unit down to nanoseconds, if more follows on its line.
    private static final Pattern STAMP = Pattern.compile("[\\h\\uFEFF]*((?:(?:\\d{4}-\\d\\d-\\d\\d[T ])?"
            + "(?:[01]?\\d|2[0-3]):[0-5]\\d:[0-5]\\d|(?:1[2-9]|2[01])\\d{8}(?:\\d{3}){0,3})(?:\\.\\d+)?Z?)"
            + ":?[\\h,;]+(?=[^\\h#])");

    private TextSniffer() {}

    /** Returns a warning if text that is read as digits seems to hold something else. */
    static Optional<String> warningAsDigits(String text) {
        if (isRtl433(text)) {
            return Optional.of("this looks like the output of rtl_433: use --format rtl433");
        }
        // A log has a timestamp on every line, so the first is enough. Among many lines, one would look like a time by
        // chance.
        Matcher stamp = STAMP.matcher(firstDataLine(text));
        return stamp.lookingAt()
                ? Optional.of(stamp.group(1) + " looks like a time, but is read as data: remove it with cut -c "
                        + (stamp.end() + 1) + "-, or under --lines put it in [...]")
                : Optional.empty();
    }

    private static String firstDataLine(String text) {
        for (String line : text.split("\\R", -1)) {
            String data = line.replace('\uFEFF', ' ').strip();
            if (!data.isEmpty() && data.charAt(0) != '#') {
                return line;
            }
        }
        return "";
    }

    private static boolean isRtl433(String text) {
        String uncommented = Sniffer.mayBeRtl433(text) ? text.replaceAll("#\\V*", "") : "";
        return uncommented.contains("num_rows")
                || (Sniffer.mayBeRtl433(uncommented) && ROW.matcher(uncommented).find());
    }

    /** Returns a warning if input that is searched as packed bytes seems to be text that another format reads. */
    static Optional<String> warningAsPacked(String noted) {
        if (isRtl433(noted)) {
            return Sniffer.suggest("the output of rtl_433", "rtl433");
        }
        if (DUMP.matcher(noted).lookingAt()) {
            return Optional.of(
                    "this looks like a hex dump, but is searched as packed bytes: search the original file, or --format hex on xxd -p");
        }
        String text = noted.indexOf('[') < 0 ? noted : NOTE.matcher(noted).replaceAll("");
        String uncounted = text.indexOf('{') < 0 ? text : COUNT.matcher(text).replaceAll("");
        if (uncounted.length() < text.length()) {
            // The count shows that even a short row is no accident.
            return digitFormat(uncounted, 1)
                    .flatMap(format -> Sniffer.suggest("rows that begin with {N}", "hex --lines"));
        }
        String bare = text.indexOf('/') < 0 ? text : PAUSE.matcher(text).replaceAll("");
        return digitFormat(bare, Sniffer.MIN_DIGITS)
                .flatMap(format -> Sniffer.suggest(
                        format.equals("text") ? "0 and 1 characters" : "hex digits",
                        bare.length() < noted.length() ? format + " --lines" : format));
    }

    private static Optional<String> digitFormat(String text, int minDigits) {
        int digits = 0;
        boolean binary = true;
        boolean inComment = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            inComment = c == '#' || (inComment && !Encoding.isLineEnd(c));
            boolean binaryLetter = c == 'y' || c == 'Y' || (c == 'b' && binary && digits % 8 == 1);
            boolean prefix = (c == 'x' || c == 'X' || binaryLetter) && i > 0 && text.charAt(i - 1) == '0';
            if (inComment || c == ',' || c == ':' || Encoding.isSpace(c)) {
                continue;
            }
            if (!prefix && !HexFormat.isHexDigit(c)) {
                return Optional.empty();
            }
            digits += prefix ? -1 : 1;
            binary &= c == '0' || c == '1' || (prefix && binaryLetter);
        }
        return digits < minDigits ? Optional.empty() : Optional.of(binary ? "text" : "hex");
    }
}
