package dev.bitsift.cli.input;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads one pattern a line, among blank lines and # comments. Users store these files, so no valid one may change
 * meaning.
 */
public final class PatternFile {
    /** This is twice what the longest pattern needs in binary with a separator after every digit. */
    private static final int MAX_LINE = 4 * BitPattern.MAX_LENGTH;

    private static final Pattern POSITION = Pattern.compile(".*? at position (\\d+): (.*)");

    private record Line(long number, String text) {}

    private PatternFile() {}

    /**
     * Returns the patterns as they can be written on a command line. A long one is slow to parse, so they are counted
     * first.
     *
     * @param room how many more patterns the search can take
     */
    public static List<String> read(InputStream in, int room) throws IOException {
        List<Line> lines = lines(new TextInput(in), room);
        if (lines.isEmpty()) {
            throw new IOException("holds no pattern");
        }
        List<String> patterns = new ArrayList<>();
        for (Line line : lines) {
            patterns.add(checked(line.text, line.number));
        }
        return patterns;
    }

    private static List<Line> lines(TextInput in, int room) throws IOException {
        List<Line> lines = new ArrayList<>();
        while (in.hasNext()) {
            String text = readWithoutComment(in);
            add(new Line(in.line(), text), lines, room);
        }
        return lines;
    }

    private static String readWithoutComment(TextInput in) throws IOException {
        StringBuilder text = new StringBuilder();
        boolean inComment = false;
        for (char c; in.hasNext() && (c = in.next()) != '\n'; ) {
            inComment |= c == '#';
            if (!inComment && c != TextInput.BYTE_ORDER_MARK) {
                text.append(Encoding.isSpace(c) ? ' ' : c);
            }
            if (text.length() > MAX_LINE) {
                throw new IOException(
                        "line " + in.line() + " is too long: a pattern has at most " + BitPattern.MAX_LENGTH + " bits");
            }
        }
        return text.toString();
    }

    private static void add(Line line, List<Line> lines, int room) throws IOException {
        if (line.text.isBlank()) {
            return;
        }
        if (lines.size() >= room) {
            throw new IOException((room < BitFinder.MAX_PATTERNS ? "with the others, " : "") + "holds more than "
                    + BitFinder.MAX_PATTERNS + " patterns, the most that one search takes");
        }
        lines.add(line);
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

    /**
     * Rewrites bytes that are joined by colons as an ordinary pattern, and returns any other text as it is. The width
     * of the bytes tells hex from binary, so they need no prefix. A leading {@code lsb:} is kept.
     */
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
