package dev.bitsift.cli.arguments;

import java.util.List;

/** A command that reads files, and whose options are declared as data, so that both {@link PlainParser} and picocli can read them. */
public interface Command {
    /** What {@code --help} says around the options. */
    record Help(String description, String synopsis, String footer) {}

    String name();

    Help help();

    /** In the order of the help. */
    List<Option<?>> options();

    /** Returns the exit code. */
    int run(Arguments arguments);
}
