package dev.bitsift.cli.input;

import java.io.IOException;

/** Input that holds many texts, each to be searched by itself. {@link #next} ends with each of them. */
public interface Texts extends BitReader {
    /** Moves to the next text, past any that is left of this one. Returns false at the end of the input. */
    boolean nextText() throws IOException;

    /** The number of this text's line, from 1. */
    long line();

    /** Its number within that line, from 1; or 0 if each line is one text. */
    long row();

    /** Whether this is a line without data, which gets no count. */
    boolean isBlank() throws IOException;
}
