package dev.bitsift.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/**
 * The characters of a text file or pipe, with their lines and columns. Every reader of text takes them from here.
 *
 * <p>Each kind of line end arrives as one {@code '\n'}, and the last line gets one if it has none.
 */
final class TextInput {
    /** The most characters that one read of the input brings. */
    static final int BUFFER_CHARS = 32 * 1024;

    static final char BYTE_ORDER_MARK = 0xFEFF;

    private final Reader in;
    private final char[] buffer = new char[BUFFER_CHARS];
    private int at;
    private int filled;
    private boolean ended;
    private boolean afterCarriageReturn;
    private boolean atLineStart = true;
    private long line;
    private long column;

    TextInput(InputStream in) throws IOException {
        this.in = Encoding.decode(in);
    }

    /** Returns whether there is another character, and waits for one if need be. */
    boolean hasNext() throws IOException {
        while (!isReady() && !ended) {
            at = 0;
            filled = in.read(buffer);
            ended = filled < 0;
            if (ended && !atLineStart) {
                buffer[0] = '\n';
                filled = 1;
            }
            skipLineFeedAfterCarriageReturn();
        }
        return at < filled;
    }

    /**
     * Returns whether another character has already arrived. A reader that has bits to search does not wait for more.
     */
    boolean isReady() {
        return at < filled;
    }

    /** Returns the character that {@link #hasNext} or {@link #isReady} has just promised. */
    char next() {
        char c = buffer[at++];
        if (c >= ' ' && c <= '~' && !atLineStart) {
            column++;
            return c;
        }
        return takeUnusual(c);
    }

    /** Takes a character that starts or ends a line, or is not ASCII. It is kept apart so that next is small. */
    private char takeUnusual(char c) {
        if (atLineStart) {
            atLineStart = false;
            line++;
            column = 0;
        }
        column += c == BYTE_ORDER_MARK ? 0 : 1;
        if (!Encoding.isLineEnd(c)) {
            return c;
        }
        atLineStart = true;
        afterCarriageReturn = c == '\r';
        skipLineFeedAfterCarriageReturn();
        return '\n';
    }

    private void skipLineFeedAfterCarriageReturn() {
        if (afterCarriageReturn && isReady()) {
            afterCarriageReturn = false;
            at += buffer[at] == '\n' ? 1 : 0;
        }
    }

    /** Returns the line of the latest character, from 1. A line end belongs to the line that it ends. */
    long line() {
        return line;
    }

    /** Returns the column of the latest character, from 1. */
    long column() {
        return column;
    }

    /** Returns a message that places a problem at this column of the current line. */
    String describe(long at, String problem) {
        return "line " + line + ", column " + at + ": " + problem;
    }
}
