package dev.bitsift.bench.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs other programs. */
public final class Programs {
    private Programs() {}

    /** What the command prints. If it fails, that is in the exception. */
    public static String output(Path folder, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(
                    Path.of(command[0]).getFileName() + " exited with " + process.exitValue() + ": " + output);
        }
        return output;
    }
}
