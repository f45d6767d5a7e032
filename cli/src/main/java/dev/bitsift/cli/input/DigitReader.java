package dev.bitsift.cli.input;

import dev.bitsift.BitText;
import java.io.IOException;
import java.io.Reader;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Binary or hex digits, among whitespace, commas, colons, {@code 0b} or {@code 0x} prefixes and # comments. */
final class DigitReader implements BitReader {

    private final char[] chars = new char[32 * 1024];
    private final byte[] bytes = new byte[chars.length / 2 + 1];
    private final Reader in;
    private final int bitsPerDigit;
    private final char prefixLetter;

    private int bits;
    private long line = 1;
    private long column;
    private char previous;
    private boolean started;
    private boolean ended;
    private boolean inComment;
    private @Nullable IOException failure;

    /** Of the word being read. A leading 0 is held back until the next character shows that it is no prefix. */
    private long digits;

    private boolean heldZero;
    private boolean prefixed;
    private boolean afterSeparator;
    private int wordsOnLine;
    private boolean wideWordAndColon;
    private boolean afterAddress;

    DigitReader(Reader in, int bitsPerDigit) {
        this.in = in;
        this.bitsPerDigit = bitsPerDigit;
        this.prefixLetter = bitsPerDigit == 4 ? 'x' : 'b';
    }

    /** The bits before a bad character are delivered first, and the error on the next call. */
    @Override
    public @Nullable BitText next() throws IOException {
        if (failure != null) {
            throw failure;
        }
        if (ended) {
            return null;
        }
        int read = started ? in.read(chars) : readHead();
        ended = read < 0;
        bits = 0;
        for (int i = 0; i < read && failure == null; i++) {
            take(chars[i]);
        }
        if (ended) {
            take('\n');
        }
        return BitText.wrap(bytes).slice(0, bits);
    }

    private int readHead() throws IOException {
        started = true;
        int length = 0;
        int read;
        String head;
        do {
            read = in.read(chars, length, chars.length - length);
            length += Math.max(0, read);
            head = new String(chars, 0, length);
            if (HexDump.begins(head, bitsPerDigit) && (read < 0 || !HexDump.mayBegin(head))) {
                throw new IOException(HexDump.REFUSAL);
            }
        } while (read >= 0 && (HexDump.mayBegin(head) || (length < chars.length && in.ready())));
        return length;
    }

    private void take(char c) {
        column += c == 0xFEFF ? 0 : 1;
        if (HexFormat.isHexDigit(c) && HexFormat.fromHexDigit(c) >>> bitsPerDigit == 0 && !inComment) {
            digit(HexFormat.fromHexDigit(c));
        } else if (Encoding.isLineEnd(c)) {
            endWord(false);
            line += c == '\n' && previous == '\r' ? 0 : 1;
            column = 0;
            wordsOnLine = 0;
            inComment = false;
            afterAddress = false;
        } else if (!inComment) {
            punctuation(c);
        }
        previous = c;
    }

    private void digit(int value) {
        if (digits == 0 && value == 0 && !prefixed) {
            heldZero = true;
        } else {
            releaseZero();
            emit(value);
        }
        digits++;
    }

    private void punctuation(char c) {
        if (heldZero && Character.toLowerCase(c) == prefixLetter) {
            heldZero = false;
            digits = 0;
            prefixed = true;
        } else if (c == ',' || c == ':') {
            wideWordAndColon = c == ':' && wordsOnLine == 0 && digits >= HexDump.MIN_ADDRESS_DIGITS;
            endWord(true);
            afterSeparator = true;
        } else if (c == '#' || Encoding.isSpace(c)) {
            afterAddress |= wideWordAndColon && previous == ':';
            endWord(false);
            inComment = c == '#';
        } else {
            releaseZero();
            fail(column, Encoding.show(c) + (bitsPerDigit == 4 ? " is not a hex digit" : " is not 0 or 1"));
        }
    }

    private void endWord(boolean beforeSeparator) {
        if (prefixed && digits == 0) {
            fail(column, "expected digits after 0" + prefixLetter);
        } else if (bitsPerDigit == 4 && digits == 1 && (prefixed || afterSeparator || beforeSeparator)) {
            bits -= heldZero || bits == 0 ? 0 : bitsPerDigit;
            fail(column - 1, "one digit could be four bits or a byte: write bytes with two, as in 0x05");
        } else if (afterAddress && digits > 0 && wordsOnLine == 1 && !beforeSeparator) {
            // A dump further down than HexDump looks.
            bits = 0;
            fail(1, HexDump.REFUSAL);
        } else if (digits > 0) {
            releaseZero();
            wordsOnLine++;
            afterSeparator = false;
        }
        digits = 0;
        prefixed = false;
    }

    private void releaseZero() {
        if (heldZero) {
            heldZero = false;
            emit(0);
        }
    }

    private void emit(int value) {
        int kept = (bits & 7) == 0 ? 0 : bytes[bits >>> 3];
        bytes[bits >>> 3] = (byte) (kept | (value << (8 - bitsPerDigit - (bits & 7))));
        bits += bitsPerDigit;
    }

    private void fail(long at, String problem) {
        failure = new IOException("line " + line + ", column " + at + ": " + problem);
    }
}
