package dev.bitsift.cli;

import dev.bitsift.Algorithm;
import dev.bitsift.Engine;
import dev.bitsift.bench.BenchCommand;
import dev.bitsift.cli.arguments.Command;
import dev.bitsift.cli.arguments.PicocliCommand;
import dev.bitsift.cli.guess.GuessCommand;
import dev.bitsift.cli.system.CheckedOutput;
import dev.bitsift.cli.system.Terminal;
import dev.bitsift.cli.system.VectorModule;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Picks the subcommand and reads its arguments, with picocli. */
@CommandLine.Command(
        name = "bitsift",
        description = "Finds a pattern of bits in a text of bits, at any bit offset.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  bitsift find 0x314159265359 archive.bz2",
            "  bitsift find --format unpacked --max-errors 4 0x1ACFFC1D capture.u8",
            "  bitsift frames --format float32 --length 8192 0x1ACFFC1D capture.f32",
            "  bitsift guess 0x1ACFFC1D capture.bin",
            "  bitsift verify --seconds 30",
            "  source <(bitsift completion)",
            "",
            "Each command has its own --help."
        })
final class Commands {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Commands() {}

    /** Runs find or frames. The other commands are left out, since reading their options by reflection takes time. */
    static int runSearch(Command search, String[] args, Terminal terminal) {
        return checked(
                terminal,
                checked -> configure(withSearches(List.of(search)), checked).execute(args));
    }

    /** Runs guess, without the other commands and without loading the Vector API, which it never uses. */
    static int runGuess(String[] args, Terminal terminal) {
        return checked(
                terminal,
                checked -> configure(withSearches(List.of()).addSubcommand(new GuessCommand(checked)), checked)
                        .execute(args));
    }

    static int runAny(List<Command> searches, String[] args, Terminal terminal) {
        return checked(terminal, checked -> execute(searches, args, checked));
    }

    /**
     * Runs a command and reports any output that was lost, since picocli's writers hide a failure such as a full disk.
     */
    private static int checked(Terminal terminal, ToIntFunction<Terminal> command) {
        CheckedOutput out = new CheckedOutput(terminal.out());
        int exit = command.applyAsInt(new Terminal(terminal.in(), out, terminal.err(), terminal.interactive()));
        IOException loss = out.loss();
        if (loss == null) {
            return exit;
        }
        terminal.report("cannot write the output: " + Terminal.cause(loss));
        return Terminal.ERROR;
    }

    private static int execute(List<Command> searches, String[] args, Terminal terminal) {
        CommandLine command = configure(
                withSearches(searches)
                        .addSubcommand(new GuessCommand(terminal))
                        .addSubcommand(new InfoCommand(terminal))
                        .addSubcommand(new VerifyCommand(terminal))
                        .addSubcommand(new BenchCommand())
                        .addSubcommand(new CompletionCommand(terminal)),
                terminal);
        if (args.length == 0) {
            command.usage(command.getErr());
            return Terminal.ERROR;
        }
        VectorModule.load();
        return command.execute(args);
    }

    private static CommandLine withSearches(List<Command> searches) {
        CommandLine command = new CommandLine(new Commands());
        searches.forEach(search -> command.addSubcommand(PicocliCommand.of(search)));
        return command;
    }

    private static String explain(CommandLine.ParameterException e) {
        Set<String> choices = e.getCommandLine().getSubcommands().keySet();
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && !choices.isEmpty()) {
            return "'" + unmatched.getUnmatched().get(0) + "' is none of " + String.join(", ", choices);
        }
        return String.valueOf(e.getMessage())
                .replaceFirst("is not an? (int|long)$", "is not a decimal number, or is too large");
    }

    private static CommandLine configure(CommandLine command, Terminal terminal) {
        command.getCommandSpec()
                .version("bitsift "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        return command.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .registerConverter(Engine.class, name -> PicocliCommand.choose(Engine.class, name))
                .registerConverter(Algorithm.class, name -> PicocliCommand.choose(Algorithm.class, name))
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((e, ignored) -> {
                    terminal.report(explain(e) + " (see "
                            + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)");
                    return Terminal.ERROR;
                })
                .setExecutionExceptionHandler((e, ignored, parsed) -> {
                    terminal.report(Terminal.cause(e));
                    return Terminal.ERROR;
                });
    }
}
