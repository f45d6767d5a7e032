package dev.bitsift.cli.search;

import dev.bitsift.cli.input.Input;
import java.io.IOException;

/** A command's search of one input. */
public interface Search {
    /** Prints what it finds, and returns the number of bytes searched. */
    long run(Input input) throws IOException;

    /** Returns whether anything was found, even if the run then ended in an exception. */
    boolean foundAny();

    /** Returns the figures that this command adds to {@code --stats}, each followed by a comma and a space. */
    default String stats() {
        return "";
    }
}
