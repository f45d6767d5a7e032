package dev.bitsift.cli.input;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** One pattern a line, with blank lines and # comments. Users store these files, so what reads must keep its meaning. */
public final class PatternFile {
    // The longest pattern, in binary with a separator after every digit, with room to spare.
    private static final int MAX_LINE = 4 * BitPattern.MAX_LENGTH;

    private static final Pattern POSITION = Pattern.compile(".*? at position (\\d+): (.*)");

    private PatternFile() {}

    /** The patterns, each as it can be written on a command line. Stops at one more than a finder takes. */
    public static List<String> read(InputStream in) throws IOException {
        Reader reader = new BufferedReader(Encoding.decode(in));
        List<String> patterns = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean inComment = false;
        long line = 1;
        for (int c = 0, previous = 0; c >= 0 && patterns.size() <= BitFinder.MAX_PATTERNS; previous = c) {
            c = reader.read();
            if (c < 0 || Encoding.isLineEnd(c)) {
                if (!text.toString().isBlank()) {
                    patterns.add(checked(text.toString(), line));
                }
                text.setLength(0);
                inComment = false;
                line += c == '\n' && previous == '\r' ? 0 : 1;
            } else if (c == '#' || inComment) {
                inComment = true;
            } else if (c != 0xFEFF) {
                text.append(Encoding.isSpace(c) ? ' ' : (char) c);
            }
            if (text.length() > MAX_LINE) {
                throw new IOException(
                        "line " + line + " is too long: a pattern has at most " + BitPattern.MAX_LENGTH + " bits");
            }
        }
        return patterns;
    }

    private static String checked(String text, long line) throws IOException {
        // A list of bytes that was pasted from source code may end in a comma.
        String pattern =
                withoutColons(text.stripTrailing().endsWith(",") ? text.substring(0, text.lastIndexOf(",")) : text);
        try {
            BitPattern.parse(pattern);
            return pattern.strip();
        } catch (IllegalArgumentException e) {
            java.util.regex.Matcher position = POSITION.matcher(String.valueOf(e.getMessage()));
            String problem = position.matches()
                    ? ", column " + position.group(1) + ": " + position.group(2)
                    : ": " + e.getMessage();
            throw new IOException("line " + line + problem, e);
        }
    }

    /** Colons are taken where they stand between whole bytes, which also tells hex from binary without a prefix. The colon of {@code lsb:} is not one of those. */
    private static String withoutColons(String text) {
        List<String> words =
                Arrays.stream(text.split(":", -1)).map(String::strip).toList();
        boolean reversed = words.get(0).equalsIgnoreCase("lsb");
        List<String> bytes = words.subList(reversed ? 1 : 0, words.size());
        if (bytes.size() > 1 && bytes.stream().allMatch(b -> b.matches("(0[xX])?[\\p{XDigit}?]{2}"))) {
            return (reversed ? "lsb:" : "") + (bytes.get(0).length() == 2 ? "0x" : "") + String.join("_", bytes);
        }
        if (bytes.size() > 1 && bytes.stream().allMatch(b -> b.matches("(0[bB])?[01?]{8}"))) {
            // The prefix reverses one part, so there the bytes must not become parts of their own.
            return reversed ? "lsb:" + String.join("_", bytes).replaceAll("_0[bB]", "_") : String.join(",", bytes);
        }
        return text;
    }
}
