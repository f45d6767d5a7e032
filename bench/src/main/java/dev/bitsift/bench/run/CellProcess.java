package dev.bitsift.bench.run;

import dev.bitsift.bench.harness.Skipped;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A process that measures one cell, and that pauses before each measured iteration until it gets a newline. It reports
 * in lines that begin with one of these words:
 *
 * <ul>
 *   <li>{@code paused}, when it waits for the newline
 *   <li>{@code figure}, followed by a figure's name and its value in every iteration
 *   <li>{@code skipped} or {@code failed}, followed by the reason, which takes up the rest of the output
 * </ul>
 */
final class CellProcess implements AutoCloseable {
    static final String PAUSED = "paused";
    static final String FIGURE = "figure ";
    static final String SKIPPED = "skipped ";
    static final String FAILED = "failed ";

    private final Process process;
    private final BufferedReader output;
    private final List<String> figures = new ArrayList<>();
    private final StringBuilder otherOutput = new StringBuilder();
    private boolean paused;

    CellProcess(List<String> command) throws IOException {
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        output = process.inputReader(StandardCharsets.UTF_8);
    }

    OutputStream input() {
        return process.getOutputStream();
    }

    /**
     * Moves the process to the CPU that all pinned processes share. Each CPU of a virtual machine has noisy neighbours of
     * its own, so on two CPUs the ratio of two speeds is several times less steady. This needs Linux and its taskset, and
     * does nothing without them.
     */
    void pin() throws InterruptedException {
        try {
            Path here = Path.of(".");
            String allowed = Programs.output(
                    here, "taskset", "-cp", "" + ProcessHandle.current().pid());
            String lastCpu = allowed.replaceFirst("(?s).*\\D", "");
            Programs.output(here, "taskset", "-acp", lastCpu, "" + pid());
        } catch (IOException unpinned) {
            // The figures are still right, and their spread shows the noise.
        }
    }

    long pid() {
        return process.pid();
    }

    /** Lets the process run until it pauses or ends, and returns whether it paused. */
    boolean advance() throws IOException {
        if (paused) {
            resume();
        }
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.equals(PAUSED)) {
                paused = true;
                return true;
            } else if (line.startsWith(FIGURE)) {
                figures.add(line.substring(FIGURE.length()));
            } else {
                otherOutput.append('\n').append(line);
            }
        }
        paused = false;
        return false;
    }

    private void resume() {
        try {
            input().write('\n');
            input().flush();
        } catch (IOException ended) {
            // The process has died, which result() reports for this cell alone.
        }
    }

    /** Waits for the end of the process, and returns its figures or throws its reason for having none. */
    Sample result() throws IOException, InterruptedException {
        int status = process.waitFor();
        int skipped = otherOutput.indexOf("\n" + SKIPPED);
        if (skipped >= 0) {
            throw new Skipped(otherOutput.substring(skipped + 1 + SKIPPED.length()));
        }
        int failed = otherOutput.indexOf("\n" + FAILED);
        if (failed >= 0) {
            throw new IOException(otherOutput.substring(failed + 1 + FAILED.length()));
        }
        if (status != 0 || figures.isEmpty()) {
            throw new IOException("the benchmark's process gave no result, and exited with " + status + otherOutput);
        }
        return Sample.parse(figures);
    }

    @Override
    public void close() {
        process.destroy();
    }
}
