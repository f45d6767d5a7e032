package dev.bitsift.cli;

import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Command;
import dev.bitsift.cli.arguments.PlainParser;
import dev.bitsift.cli.find.FindCommand;
import dev.bitsift.cli.frames.FramesCommand;
import dev.bitsift.cli.system.Terminal;
import java.util.List;

/**
 * Runs find or frames at once if {@link PlainParser} can read its arguments, and leaves all else to {@link Commands}.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args, Terminal.system()));
    }

    /** Turns every failure into one line and exit code 2. */
    static int run(String[] args, Terminal terminal) {
        try {
            return dispatch(args, terminal);
        } catch (RuntimeException e) {
            terminal.report(Terminal.cause(e));
        } catch (OutOfMemoryError e) {
            terminal.report("out of memory: give Java more, as with JAVA_OPTS=-Xmx4g");
        }
        return Terminal.ERROR;
    }

    private static int dispatch(String[] args, Terminal terminal) {
        List<Command> searches = List.of(new FindCommand(terminal), new FramesCommand(terminal));
        for (Command search : searches) {
            if (args.length > 0 && args[0].equals(search.name())) {
                Arguments plain = PlainParser.parse(search, List.of(args).subList(1, args.length));
                return plain != null ? search.run(plain) : Commands.runSearch(search, args, terminal);
            }
        }
        return args.length > 0 && args[0].equals("guess")
                ? Commands.runGuess(args, terminal)
                : Commands.runAny(searches, args, terminal);
    }
}
