package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program in a new JVM of this JDK, on this class path. */
public final class Fork {
    static final String VECTORS = "--add-modules=jdk.incubator.vector";

    private Fork() {}

    /** Returns what it printed; fails unless it exits with 0. */
    public static String run(Path folder, String... arguments) throws IOException, InterruptedException {
        return run(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()), folder, arguments);
    }

    /** The same with another launcher. */
    static String run(List<String> java, Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(java);
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.add("-XX:ErrorFile=" + folder.resolve("crash.log"));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("fork.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(8, TimeUnit.MINUTES);
        process.destroyForcibly();
        String output = Files.readString(log);
        assertThat(ended && process.exitValue() == 0).as(output).isTrue();
        return output;
    }
}
