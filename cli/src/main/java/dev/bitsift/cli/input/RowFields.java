package dev.bitsift.cli.input;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Watches the output of rtl_433 for a row that is given as the two fields {@code len} and {@code data}, which is all
 * that its flex decoder prints with {@code unique}. Each value follows its name in JSON and text, and stands in its
 * column in CSV. The same fields within a list of {@code rows} are left out, because {@code codes} repeats those rows.
 */
final class RowFields {
    record Row(int bits, String digits) {
        /** Returns whether the digits hold the bits with less than a byte to spare. Other decoders count in bytes. */
        boolean isConsistent() {
            return 4L * digits.length() >= bits && 4L * digits.length() < bits + Byte.SIZE;
        }
    }

    private static final String LENGTH = "len";
    private static final String DATA = "data";

    private final StringBuilder word = new StringBuilder();
    private String previousWord = "";

    /** The name whose value comes next, or empty. */
    private String name = "";

    private boolean inListOfRows;
    private @Nullable Integer bits;
    private @Nullable String digits;
    private @Nullable Row complete;

    // These follow the columns of CSV. The separator is 0 until a line shows one, and the header's then stays.
    private char separator;
    private boolean quoted;
    private int column;
    private int lengthColumn = -1;
    private int dataColumn = -1;
    private boolean hasHeader;

    /** Returns the row that the latest character completed, or null. Each row is returned once. */
    @Nullable
    Row poll() {
        Row row = complete;
        complete = null;
        return row;
    }

    void take(char c) {
        if (Character.isLetterOrDigit(c) || c == '_') {
            if (word.length() < RowReader.MAX_BITS / 4) {
                word.append(c);
            }
            return;
        }
        if (!word.isEmpty()) {
            takeWord(word.toString());
            word.setLength(0);
        }
        if (c == ':' || c == '=') {
            takeName(previousWord);
        } else if (c == '"') {
            quoted = !quoted;
        } else if (c == '\n') {
            endLine();
        } else if (c == ',' || c == ';' || c == '\t') {
            takeSeparator(c);
        } else if (c == '{') {
            forgetFields();
        }
    }

    private void takeName(String named) {
        name = named;
        switch (named) {
            case LENGTH, DATA -> {
                // These are the names of values, and so no headings of columns.
                lengthColumn = -1;
                dataColumn = -1;
            }
            case "rows" -> inListOfRows = true;
            case "codes", "model", "time" -> {
                inListOfRows = false;
                forgetFields();
            }
            default -> {}
        }
    }

    private void takeWord(String text) {
        if (!name.isEmpty()) {
            takeValue(name, text);
        } else if (hasHeader && column == dataColumn) {
            takeValue(DATA, text);
        } else if (hasHeader && column == lengthColumn && bits == null) {
            // Only the cell's first word counts, because pandas saves 56 as 56.0.
            takeValue(LENGTH, text);
        } else if (!hasHeader) {
            lengthColumn = text.equals(LENGTH) ? column : lengthColumn;
            dataColumn = text.equals(DATA) ? column : dataColumn;
        }
        name = "";
        previousWord = text;
    }

    private void takeValue(String field, String value) {
        if (inListOfRows) {
            return;
        }
        if (field.equals(LENGTH) && value.matches("\\d{1,9}")) {
            bits = Integer.valueOf(value);
        } else if (field.equals(DATA) && value.chars().allMatch(HexFormat::isHexDigit)) {
            digits = value;
        }
        if (bits != null && digits != null) {
            complete = new Row(bits, digits);
            forgetFields();
        }
    }

    private void takeSeparator(char c) {
        // A tab may also stand between a name and its value.
        name = c == '\t' ? name : "";
        if (!quoted && (separator == 0 || separator == c)) {
            separator = c;
            column++;
        }
    }

    private void endLine() {
        hasHeader = lengthColumn >= 0 && dataColumn >= 0 && lengthColumn != dataColumn;
        if (hasHeader) {
            forgetFields();
        } else {
            separator = 0;
            lengthColumn = -1;
            dataColumn = -1;
        }
        name = "";
        quoted = false;
        column = 0;
    }

    private void forgetFields() {
        bits = null;
        digits = null;
    }
}
