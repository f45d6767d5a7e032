package dev.bitsift.cli;

import dev.bitsift.Algorithm;
import dev.bitsift.Engine;
import dev.bitsift.bench.BenchCommand;
import dev.bitsift.cli.find.FindCommand;
import dev.bitsift.cli.input.Format;
import dev.bitsift.cli.system.Choices;
import dev.bitsift.cli.system.Terminal;
import dev.bitsift.cli.system.VectorModule;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Picks the subcommand, and turns every failure into one line and exit code 2. */
@Command(
        name = "bitsift",
        description = "Finds a pattern of bits in a text of bits, at any bit offset.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  bitsift find 0x314159265359 archive.bz2",
            "  bitsift find --format unpacked --max-errors 4 0x1ACFFC1D capture.u8",
            "  bitsift verify --seconds 30",
            "  source <(bitsift completion)",
            "",
            "Each command has its own --help."
        })
public final class Main {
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

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args, Terminal.system()));
    }

    static int run(String[] args, Terminal terminal) {
        CommandLine command = commandLine(args, terminal);
        try {
            if (args.length == 0) {
                command.usage(command.getErr());
                return Terminal.ERROR;
            }
            return command.execute(args);
        } catch (OutOfMemoryError e) {
            terminal.report("out of memory: give Java more, as with JAVA_OPTS=-Xmx4g");
            return Terminal.ERROR;
        }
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

    private static CommandLine commandLine(String[] args, Terminal terminal) {
        CommandLine command = new CommandLine(new Main()).addSubcommand(new FindCommand(terminal));
        // Reading a command's options by reflection is much of the start-up time, so find skips the others.
        if (args.length == 0 || !args[0].equals("find")) {
            command.addSubcommand(new InfoCommand(terminal))
                    .addSubcommand(new VerifyCommand(terminal))
                    .addSubcommand(new BenchCommand())
                    .addSubcommand(new CompletionCommand(terminal));
        }
        if (args.length > 0 && !args[0].equals("find")) {
            VectorModule.load();
        }
        command.getCommandSpec()
                .version("bitsift "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        return command.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .registerConverter(Engine.class, name -> Choices.parse(Engine.values(), name))
                .registerConverter(Algorithm.class, name -> Choices.parse(Algorithm.values(), name))
                .registerConverter(Format.class, name -> Choices.parse(Format.values(), name))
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
