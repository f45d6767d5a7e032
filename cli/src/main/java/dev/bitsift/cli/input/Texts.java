package dev.bitsift.cli.input;

import java.io.IOException;

/**
 * Reads an input whose lines or rows are each searched as a text of its own. {@link #next} returns null at the end of
 * each.
 */
public interface Texts extends BitReader {
    /** Skips what is left of this text, and moves to the next. Returns false at the end of the input. */
    boolean nextText() throws IOException;

    /** Returns the number of this text's line, from 1. */
    long line();

    /** Returns this text's number within its line, from 1, or 0 if each line is one text. */
    long row();

    /** Returns whether this is a line without data, for which {@code --count} prints nothing. */
    boolean isBlank() throws IOException;
}
