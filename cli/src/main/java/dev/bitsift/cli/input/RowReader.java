package dev.bitsift.cli.input;

import dev.bitsift.BitText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rows in any output of rtl_433. A row is a count of bits and their hex digits, as in {@code {25}aaaa2d8} or
 * {@code { 9} aa 80}. All else is skipped.
 */
final class RowReader implements Texts {
    private static final int MAX_BITS = 1 << 24;

    private final Reader in;
    private final Consumer<String> warnings;

    /** The character at hand, or -1 at the end. */
    private int c = ' ';

    private long line = 1;
    private long column;
    private long row;
    private boolean anyRow;
    private byte[] bytes = new byte[64];
    private @Nullable BitText unread;

    static Texts of(WatchedInput in) throws IOException {
        in.skipHeader();
        return new RowReader(Encoding.decode(in), in::warn);
    }

    private RowReader(Reader in, Consumer<String> warnings) {
        this.in = new BufferedReader(in);
        this.warnings = warnings;
    }

    @Override
    public boolean nextText() throws IOException {
        while (c >= 0) {
            int previous = c;
            advance();
            if (previous == '{' && readRow()) {
                row++;
                anyRow = true;
                return true;
            }
            if (previous == '/' && row > 0 && HexFormat.isHexDigit(c)) {
                warnings.accept("line " + line + ", column " + column
                        + ": digits without a count are skipped: if they are a row, write it as in {16}2000");
            }
        }
        if (!anyRow) {
            warnings.accept("there is no row such as {25}aaaa2d8: for plain digits, use --format hex --lines");
        }
        return false;
    }

    /** Reads from after a brace. Returns false if no row begins there. */
    private boolean readRow() throws IOException {
        long start = column - 1;
        long count = readCount();
        if (count < 0) {
            return false;
        }
        int digits = readDigits(Math.min(count, MAX_BITS));
        if (digits == 0 && count > 0) {
            return false;
        }
        if (4L * digits < count) {
            throw new IOException("line " + line + ", column " + start + ": "
                    + (count > MAX_BITS
                            ? "a row has at most " + MAX_BITS + " bits"
                            : "{" + count + "} needs " + count + " bits, but the row has " + 4 * digits));
        }
        unread = BitText.wrap(bytes).slice(0, count);
        return true;
    }

    /** Negative if there is none. */
    private long readCount() throws IOException {
        skipSpaces();
        long count = -1;
        for (; c >= '0' && c <= '9'; advance()) {
            count = Math.min(10 * Math.max(0, count) + (c - '0'), Integer.MAX_VALUE);
        }
        if (c != '}') {
            return -1;
        }
        advance();
        return count;
    }

    /** Reads words of hex until they hold enough bits, and returns how many digits it kept. */
    private int readDigits(long bits) throws IOException {
        int digits = 0;
        while (4L * digits < bits) {
            skipSpaces();
            int before = digits;
            digits = readWord(before, bits);
            if (digits == before + 1 && digit(before) == 0 && Character.toLowerCase(c) == 'x') {
                advance();
                digits = readWord(before, bits);
            }
            // A word such as "data" only begins like hex.
            if (digits == before || Character.isLetter(c)) {
                return before;
            }
        }
        return digits;
    }

    private int readWord(int first, long bits) throws IOException {
        int digits = first;
        for (; HexFormat.isHexDigit(c); advance()) {
            if (4L * digits < bits) {
                put(digits++, HexFormat.fromHexDigit(c));
            }
        }
        return digits;
    }

    private int digit(int index) {
        return (bytes[index / 2] >> (index % 2 == 0 ? 4 : 0)) & 15;
    }

    private void put(int index, int digit) {
        if (index / 2 == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        bytes[index / 2] = (byte) (index % 2 == 0 ? digit << 4 : (bytes[index / 2] & 0xF0) | digit);
    }

    private void skipSpaces() throws IOException {
        while (Encoding.isSpace(c) && !Encoding.isLineEnd(c)) {
            advance();
        }
    }

    /** A line ends only once its end is left behind, so a row on a live pipe is searched without waiting for the next. */
    private void advance() throws IOException {
        int previous = c;
        c = in.read();
        if (Encoding.isLineEnd(previous) && !(previous == '\r' && c == '\n')) {
            line++;
            column = 0;
            row = 0;
        }
        column += c == 0xFEFF ? 0 : 1;
    }

    @Override
    public @Nullable BitText next() {
        BitText bits = unread;
        unread = null;
        return bits;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public long row() {
        return row;
    }

    @Override
    public boolean isBlank() {
        return false;
    }
}
