package dev.bitsift.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Hands its arguments to JMH's own command line. */
@Command(
        name = "jmh",
        description = "JMH itself, with all its options: -l lists the benchmarks, -lp their parameters, -h the rest.",
        preprocessor = JmhCommand.TakeAll.class)
final class JmhCommand implements Callable<Integer> {
    private final List<String> arguments = new ArrayList<>();

    /** Keeps picocli from reading any argument, not even -h. */
    static final class TakeAll implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete") // The interface requires a Stack.
        public boolean preprocess(Stack<String> args, CommandSpec command, ArgSpec unused, Map<String, Object> info) {
            while (!args.isEmpty()) {
                String argument = args.pop();
                ((JmhCommand) command.userObject()).arguments.add(argument.equals("--help") ? "-h" : argument);
            }
            return true;
        }
    }

    @Override
    public Integer call() throws IOException {
        org.openjdk.jmh.Main.main(arguments.toArray(String[]::new));
        return 0;
    }
}
