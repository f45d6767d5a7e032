package dev.bitsift.cli.input;

import dev.bitsift.BitText;
import java.io.IOException;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the digits of each line as a text of its own. A line may begin with rtl_433's count of bits, as in
 * {@code {25}aaaa2d8}, and end with a pause from Universal Radio Hacker (URH), as in {@code 1010/10ms}. Notes in
 * square brackets are skipped.
 */
final class LineReader implements Texts {
    // A pause without a unit is a number of samples.
    private static final Pattern PAUSE = Pattern.compile("(?i) *(\\d+[.,]?\\d*|\\.\\d+) *([mun\u00B5\u03BC]?s)? *");

    private static final String SPLIT_ROWS = "as rtl_433 writes them, give each a line with tr / '\\n'";

    private static final int MAX_COUNT_DIGITS = 18;
    private static final int MAX_PAUSE_CHARS = 64;
    private static final long UNCOUNTED = Long.MAX_VALUE;

    /** The part of a line to which the next character belongs. */
    private enum Place {
        START,
        COUNT,
        DIGITS,
        PAUSE,
        END
    }

    private final TextInput in;
    private final Digits digits;
    private final Consumer<String> warnings;

    // These describe the line being read.
    private Place place = Place.END;
    private long line;
    private long count;
    private long received;

    // These hold the characters of the count or pause being read, and the column at which it began.
    private final StringBuilder mark = new StringBuilder();
    private long markColumn;

    /** The column of the bracket that opened the current note, or 0 outside a note. */
    private long noteColumn;

    private boolean noteMayBeData;

    LineReader(TextInput in, int bitsPerDigit, Consumer<String> warnings) {
        this.in = in;
        this.digits = new Digits(in, bitsPerDigit, warnings);
        this.warnings = warnings;
    }

    @Override
    public boolean nextText() throws IOException {
        while (next() != null) {
            // The rest of the current line is read only to report its errors.
        }
        if (!in.hasNext()) {
            return false;
        }
        digits.beginText();
        place = Place.START;
        line++;
        count = UNCOUNTED;
        received = 0;
        noteMayBeData = false;
        return true;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public long row() {
        return 0;
    }

    /** Returns whether this line has neither digits nor a count. If no digit has come yet, it reads on to find out. */
    @Override
    public boolean isBlank() throws IOException {
        while (received == 0 && next() != null) {
            // This reads up to the first digit or the end of the line.
        }
        return received == 0 && count == UNCOUNTED;
    }

    /** Returns the next bits of this line, or null at its end. */
    @Override
    public @Nullable BitText next() throws IOException {
        digits.beginChunk();
        if (place == Place.END) {
            return null;
        }
        for (boolean ready = in.hasNext(); ready && place != Place.END && !digits.hasFailed(); ready = in.isReady()) {
            take(in.next());
        }
        long kept = Math.max(0, Math.min(digits.chunkBits(), count - received));
        received += digits.chunkBits();
        return digits.chunk().slice(0, kept);
    }

    private void take(char c) {
        if (place == Place.COUNT) {
            takeCount(c);
        } else if (c == '\n') {
            endLine();
        } else if (noteColumn > 0) {
            takeNote(c);
        } else if (digits.isInComment() || c == '#') {
            digits.take(c);
        } else if (c == '[') {
            digits.take(' ');
            noteColumn = in.column();
            noteMayBeData = true;
        } else if (place == Place.PAUSE) {
            takePause(c);
        } else if (c == '/' || (c == '{' && place == Place.START)) {
            place = c == '/' ? Place.PAUSE : Place.COUNT;
            digits.take(' ');
            mark.setLength(0);
            markColumn = in.column();
        } else if (c == '{') {
            digits.take(' ');
            digits.fail(
                    in.column(), "a count such as {25} begins a line: for several rows on one, use --format rtl433");
        } else {
            place = place == Place.START && Encoding.isSpace(c) ? Place.START : Place.DIGITS;
            digits.take(c);
        }
    }

    private void takeNote(char c) {
        noteColumn = c == ']' ? 0 : noteColumn;
        noteMayBeData &= HexFormat.isHexDigit(c) || Encoding.isSpace(c) || ",xX]".indexOf(c) >= 0;
    }

    private void takeCount(char c) {
        if (c >= '0' && c <= '9' && mark.length() < MAX_COUNT_DIGITS) {
            mark.append(c);
        } else if (c == '}' && !mark.isEmpty()) {
            count = Long.parseLong(mark.toString());
            digits.markCounted();
            place = Place.DIGITS;
        } else if (c != ' ' || !mark.isEmpty()) {
            digits.fail(markColumn, "a count of bits is a number in braces, as in {25}aaaa2d8");
        }
    }

    private void takePause(char c) {
        boolean space = Encoding.isSpace(c);
        if (!space || mark.isEmpty() || mark.charAt(mark.length() - 1) != ' ') {
            mark.append(space ? ' ' : c);
        }
        if (mark.length() > MAX_PAUSE_CHARS) {
            refusePause();
        }
    }

    private void endLine() {
        // A space ends the last word, so that its bits are counted.
        digits.take(' ');
        long bits = received + digits.chunkBits();
        if (noteColumn > 0) {
            digits.fail(noteColumn, "'[' begins a note to skip, which needs a ']' on its line");
        } else if (place == Place.PAUSE && !PAUSE.matcher(mark).matches()) {
            refusePause();
        } else if (count != UNCOUNTED && bits < count) {
            digits.fail(1, "{" + count + "} needs " + count + " bits, but the line has " + bits);
        } else if (place == Place.PAUSE && digits.isHex() && isWholeNumber(mark)) {
            warnings.accept("line " + line + ": /" + mark.toString().strip()
                    + " is skipped as URH's pause. If it is another row, " + SPLIT_ROWS);
        } else if (noteMayBeData && bits == 0 && count == UNCOUNTED) {
            warnings.accept("line " + line + " has digits only in [...], which is skipped."
                    + " If they are data, remove the brackets with tr -d '[]'");
        }
        digits.take('\n');
        place = Place.END;
    }

    private static boolean isWholeNumber(CharSequence pause) {
        return pause.chars().allMatch(c -> c == ' ' || (c >= '0' && c <= '9'));
    }

    private void refusePause() {
        digits.fail(
                markColumn,
                "'/' begins a pause, such as /10ms, which ends the line. If it is between rows, " + SPLIT_ROWS);
    }
}
