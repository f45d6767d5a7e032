package dev.bitsift.bench.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs other programs. */
public final class Programs {
    private Programs() {}

    /** Returns what the command prints. If the command fails, the exception's message holds its output. */
    public static String output(Path folder, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // Maven must build with the JDK that runs the benchmarks.
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(
                    Path.of(command[0]).getFileName() + " exited with " + process.exitValue() + ": " + output);
        }
        return output;
    }
}
