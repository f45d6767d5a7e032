package dev.bitsift.cli;

import dev.bitsift.cli.system.Terminal;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints a shell completion script, which picocli generates from the options. */
@Command(
        name = "completion",
        description = "Prints a completion script for bash and zsh.",
        footer = "%nLoad it with: source <(bitsift completion)")
final class CompletionCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    private final Terminal terminal;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.println(
                AutoComplete.bash("bitsift", Objects.requireNonNull(spec).root().commandLine()));
        return 0;
    }
}
