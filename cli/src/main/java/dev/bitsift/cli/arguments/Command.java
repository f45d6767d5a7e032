package dev.bitsift.cli.arguments;

import java.util.List;

/** A command that searches files. Its options are data, so that both {@link PlainParser} and picocli can read them. */
public interface Command {
    /** The text that {@code --help} prints before and after the options. */
    record Help(String description, String synopsis, String footer) {}

    String name();

    Help help();

    /** Returns the options, in the order in which the help lists them. */
    List<Option<?>> options();

    /** Runs the command, and returns its exit code. */
    int run(Arguments arguments);
}
