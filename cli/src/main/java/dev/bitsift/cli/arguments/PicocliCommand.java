package dev.bitsift.cli.arguments;

import dev.bitsift.cli.arguments.Arguments.Given;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * Adapts a {@link Command} to picocli, which provides its help, its errors, completion and the rarer spellings of
 * options.
 */
public final class PicocliCommand implements Callable<Integer> {
    private final Command command;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

    private PicocliCommand(Command command) {
        this.command = command;
    }

    public static CommandSpec of(Command command) {
        CommandSpec spec = new PicocliCommand(command).spec.name(command.name());
        Command.Help help = command.help();
        spec.usageMessage()
                .description(help.description())
                .customSynopsis(help.synopsis().lines().toArray(String[]::new))
                .sortOptions(false)
                .footerHeading("%n")
                .footer(help.footer().lines().toArray(String[]::new));
        command.options().forEach(option -> spec.addOption(specOf(option)));
        return spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .description("Files to search, after the PATTERN. None, or -, is standard input.")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .index("0..*")
                .arity("0..*")
                .build());
    }

    private static OptionSpec specOf(Option<?> option) {
        OptionSpec.Builder builder = OptionSpec.builder(option.names.toArray(String[]::new))
                .userObject(option)
                .description(option.description);
        if (option.isFlag()) {
            return builder.type(boolean.class).build();
        }
        if (option.type.isEnum()) {
            builder.completionCandidates(Choices.names(option.type)).converters(name -> choose(option.type, name));
        }
        return builder.type(option.type).paramLabel(option.label).build();
    }

    public static <T> T choose(Class<T> type, String name) {
        T choice = Choices.parse(type, name);
        if (choice == null) {
            throw new CommandLine.TypeConversionException(
                    "'" + name + "' is none of " + String.join(", ", Choices.names(type)));
        }
        return choice;
    }

    @Override
    public Integer call() {
        ParseResult parsed = spec.commandLine().getParseResult();
        IdentityHashMap<OptionSpec, Iterator<Object>> values = new IdentityHashMap<>();
        List<Given> options = new ArrayList<>();
        for (OptionSpec matched : parsed.matchedOptions()) {
            Object value = values.computeIfAbsent(
                            matched, first -> first.typedValues().iterator())
                    .next();
            if (matched.userObject() instanceof Option<?> option) {
                options.add(new Given(option, value));
            }
        }
        List<String> operands = spec.positionalParameters().get(0).getValue();
        return command.run(new Arguments(command.name(), options, Objects.requireNonNullElse(operands, List.of())));
    }
}
