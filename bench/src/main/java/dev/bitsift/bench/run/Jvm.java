package dev.bitsift.bench.run;

import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.jmh.Defaults;
import dev.bitsift.verify.BitSearch;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import joptsimple.OptionParser;
import org.apache.commons.math3.distribution.TDistribution;
import org.openjdk.jmh.runner.CompilerHints;

/** Makes the command that starts a cell's JVM. That JVM gets this one's flags, and the cell's {@code jvm.} settings. */
public final class Jvm {
    private static final int AVX2_BITS = 256;

    private Jvm() {}

    /** Returns the widths below this JVM's own that {@code jvm.vectors} can ask for. */
    public static List<Integer> narrowerVectors() {
        boolean x86 = System.getProperty("os.arch").matches("amd64|x86_64");
        return x86 && Integer.parseInt(Finders.vectorBits()) > AVX2_BITS ? List.of(AVX2_BITS) : List.of();
    }

    static synchronized List<String> command(Cell cell, Effort effort) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(cell.setting("jvm.home").orElse(System.getProperty("java.home")), "bin", "java")
                .toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        // JMH's lock would allow only one of the JVMs that take turns.
        command.addAll(List.of(Defaults.VECTORS, "-Djmh.ignoreLock=true"));
        cell.setting("jvm.vectors").ifPresent(bits -> command.add(flagFor(Integer.parseInt(bits))));
        // These are the flags that JMH gives to its own forks. The method is not thread-safe.
        CompilerHints.addCompilerHints(command);
        String classPath =
                cell.setting("jvm.library").map(Jvm::classPathWith).orElse(System.getProperty("java.class.path"));
        command.addAll(List.of("-cp", classPath, Jmh.class.getName()));
        command.addAll(Jmh.arguments(cell, effort));
        return command;
    }

    private static String flagFor(int vectorBits) {
        if (vectorBits != AVX2_BITS) {
            throw new IllegalArgumentException("jvm.vectors can only be " + AVX2_BITS + ", not " + vectorBits);
        }
        return "-XX:UseAVX=2";
    }

    /** Leaves out this build's library altogether, so that no class or service of it can mix with the other's. */
    private static String classPathWith(String library) {
        return Stream.of(Jmh.class, BitSearch.class, CompilerHints.class, OptionParser.class, TDistribution.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .map(location -> Path.of(URI.create(location.toString())).toString())
                .collect(Collectors.joining(File.pathSeparator, library + File.pathSeparator, ""));
    }
}
