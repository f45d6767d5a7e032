package dev.bitsift.cli;

import dev.bitsift.bench.harness.Finders;
import dev.bitsift.cli.system.Terminal;
import dev.bitsift.verify.engines.SelfCheck;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Says what this JVM can run. */
@Command(name = "info", description = "Shows the JDK, the vector width, the engine, and why.")
final class InfoCommand implements Callable<Integer> {
    private final Terminal terminal;

    InfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Optional<String> problem = SelfCheck.simdProblem();
        terminal.println("JDK:      " + Runtime.version() + " (" + System.getProperty("java.vm.name") + ", "
                + System.getProperty("java.vendor") + ")");
        terminal.println("CPU:      " + System.getProperty("os.arch") + ", "
                + Runtime.getRuntime().availableProcessors() + " cores");
        terminal.println("Vectors:  " + (problem.isPresent() ? "not used" : Finders.vectorBits() + " bits"));
        terminal.println("Engine:   " + (problem.isPresent() ? "scalar" : "SIMD"));
        terminal.println(
                "Why:      "
                        + problem.orElse(
                                "the Vector API and the C2 compiler are available; --engine auto starts on scalar and moves to SIMD in a long run"));
        return 0;
    }
}
