package dev.bitsift.cli.search;

import dev.bitsift.cli.input.Input;
import java.io.IOException;

/** What a command does with one input. */
public interface Search {
    /** Prints what it finds, and returns the number of bytes searched. */
    long run(Input input) throws IOException;

    /** Also holds after a run that ended in an exception. */
    boolean foundAny();

    /** What this command adds to {@code --stats}: figures, each followed by a comma and a space. */
    default String stats() {
        return "";
    }
}
