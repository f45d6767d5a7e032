package dev.bitsift.cli.input;

import dev.bitsift.BitText;
import java.io.IOException;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows in any output of rtl_433, and skips all else. A row is a count of bits and their digits, as in
 * {@code {25}aaaa2d8}, {@code { 9} aa 80} or {@code {3}0y101}, or else a pair of {@link RowFields}.
 */
final class RowReader implements Texts {
    static final int MAX_BITS = 1 << 24;

    private static final int END = -1;
    private static final int HEX = 4;
    private static final int BINARY = 1;

    private final TextInput in;
    private final Consumer<String> warnings;
    private final RowFields fields = new RowFields();

    /** The latest character, or {@link #END}. */
    private int c = ' ';

    private long row;
    private boolean anyRow;
    private @Nullable BitText unread;

    // These describe the row being read.
    private final BitSet bits = new BitSet();
    private long length;
    private int bitsPerDigit;

    RowReader(TextInput in, Consumer<String> warnings) {
        this.in = in;
        this.warnings = warnings;
    }

    @Override
    public boolean nextText() throws IOException {
        while (c != END) {
            int previous = c;
            advance();
            if ((previous == '{' && readCountedRow()) || takeFields()) {
                row++;
                anyRow = true;
                return true;
            }
            if (previous == '/' && row > 0 && HexFormat.isHexDigit(c)) {
                warnings.accept(in.describe(
                        in.column(), "digits without a count are skipped: if they are a row, write it as in {16}2000"));
            }
        }
        if (!anyRow) {
            warnings.accept("there is no row such as {25}aaaa2d8: for plain digits, use --format hex --lines");
        }
        return false;
    }

    /** Returns whether the latest character completed a row that is given as two fields. */
    private boolean takeFields() {
        RowFields.Row given = fields.poll();
        if (given == null) {
            return false;
        }
        if (!given.isConsistent()) {
            warnings.accept("line " + in.line() + ": len " + given.bits() + " does not suit the "
                    + given.digits().length() + " digits of data, which are skipped");
            return false;
        }
        beginRow();
        given.digits().chars().forEach(digit -> append(HexFormat.fromHexDigit(digit)));
        unread = BitText.copyOf(bits, given.bits());
        return true;
    }

    /** Reads from after a brace. Returns false if no row begins there. */
    private boolean readCountedRow() throws IOException {
        long start = in.column() - 1;
        long count = readCount();
        if (count < 0) {
            return false;
        }
        readWords(Math.min(count, MAX_BITS));
        if (length == 0 && count > 0 && bitsPerDigit == HEX) {
            return false;
        }
        if (count > MAX_BITS) {
            throw new IOException(in.describe(start, "a row has at most " + MAX_BITS + " bits"));
        }
        if (length < count) {
            throw new IOException(
                    in.describe(start, "{" + count + "} needs " + count + " bits, but the row has " + length));
        }
        unread = BitText.copyOf(bits, count);
        return true;
    }

    /** Reads a number and its closing brace. Returns -1 if they are not there. */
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

    /** Reads words of digits until they hold enough bits. A prefix of 0x or 0y holds for the words after it too. */
    private void readWords(long wanted) throws IOException {
        beginRow();
        while (length < wanted) {
            skipSpaces();
            long before = length;
            if (c == '0') {
                readZeroOrPrefix();
            }
            for (; HexFormat.isHexDigit(c) && HexFormat.fromHexDigit(c) >>> bitsPerDigit == 0; advance()) {
                append(HexFormat.fromHexDigit(c));
            }
            // A word such as "data" only begins like hex.
            if (length == before || Character.isLetter(c)) {
                length = before;
                return;
            }
        }
    }

    private void readZeroOrPrefix() throws IOException {
        advance();
        int letter = Character.toLowerCase(c);
        if (letter == 'x' || letter == 'y') {
            bitsPerDigit = letter == 'x' ? HEX : BINARY;
            advance();
        } else {
            append(0);
        }
    }

    private void beginRow() {
        bits.clear();
        length = 0;
        bitsPerDigit = HEX;
    }

    private void append(int digit) {
        for (int bit = bitsPerDigit - 1; bit >= 0 && length < MAX_BITS; bit--) {
            bits.set((int) length++, (digit >> bit & 1) != 0);
        }
    }

    private void skipSpaces() throws IOException {
        while (c != '\n' && Encoding.isSpace(c)) {
            advance();
        }
    }

    private void advance() throws IOException {
        row = c == '\n' ? 0 : row;
        c = in.hasNext() ? in.next() : END;
        if (c != END) {
            fields.take((char) c);
        }
    }

    @Override
    public @Nullable BitText next() {
        BitText rest = unread;
        unread = null;
        return rest;
    }

    @Override
    public long line() {
        return in.line();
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
