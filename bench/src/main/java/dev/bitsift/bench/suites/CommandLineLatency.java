package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.MatchHandler;
import dev.bitsift.bench.harness.Fork;
import dev.bitsift.bench.harness.Stopwatch;
import dev.bitsift.bench.harness.Table;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Times whole runs of {@code bitsift find -c}, from the launcher's start to its exit, on files in the page cache. */
final class CommandLineLatency {
    private static final int SYNC = 0x1ACFFC1D;
    private static final int BLOCK_BYTES = 16 << 10;

    private record Job(String name, int bytes, String pattern, int errors, int runs) {}

    private static final List<Job> JOBS = List.of(
            new Job("16 KiB, 32 bits", BLOCK_BYTES, "0x1ACFFC1D", 0, 11),
            new Job("1 GiB, 32 bits", 1 << 30, "0x1ACFFC1D", 0, 5),
            new Job("1 GiB, 24 bits", 1 << 30, "0x1ACFFC", 0, 3),
            new Job("1 GiB, 32 bits, 4 errors", 1 << 30, "0x1ACFFC1D", 4, 3));

    private CommandLineLatency() {}

    /** {@code baseline} is another build's launcher. */
    static void print(@Nullable Path baseline) throws IOException, InterruptedException {
        Path launcher = ownLauncher();
        if (!Files.isExecutable(launcher)) {
            System.err.println("the command line is not timed: there is no " + launcher);
            return;
        }
        List<Path> launchers = baseline == null ? List.of(launcher) : List.of(launcher, baseline);
        Table table = baseline == null
                ? new Table("find -c", "seconds")
                : new Table("find -c", "seconds", "baseline", "times as fast");
        Path file = Files.createTempFile("bitsift", ".bin");
        // A gibibyte must not outlast an interrupted run.
        file.toFile().deleteOnExit();
        for (Job job : JOBS) {
            System.err.println("the command line, " + job.name());
            if (Files.size(file) != job.bytes()) {
                write(file, job.bytes());
            }
            double[] seconds = medianSeconds(launchers, job, file);
            table.addAll(
                    baseline == null
                            ? List.of(job.name(), seconds[0])
                            : List.of(job.name(), seconds[0], seconds[1], seconds[1] / seconds[0]));
        }
        Files.delete(file);
        table.print("The command line, on random bits in the page cache; medians of whole runs");
    }

    /** The launcher of the archive that this JVM runs from, whose class path is one jar in {@code lib}. */
    private static Path ownLauncher() {
        Path jar = Path.of(Fork.ownClassPath().split(File.pathSeparator, -1)[0]);
        return jar.toAbsolutePath().resolveSibling(File.separatorChar == '/' ? "../bin/bitsift" : "../bin/bitsift.cmd");
    }

    /** Random bits, with a sync word in each mebibyte. */
    private static void write(Path file, int bytes) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
        try (FileOutputStream out = new FileOutputStream(file.toFile())) {
            for (int at = 0; at < bytes; at += BLOCK_BYTES) {
                random.nextBytes(block.array());
                if (at % (1 << 20) == 0) {
                    block.putLong(100, (long) SYNC << random.nextInt(32));
                }
                out.write(block.array());
            }
            // Otherwise the system would write it out while a search is timed.
            out.getFD().sync();
        }
    }

    /** The launchers take turns, so that a change in the machine's load falls on all of them. */
    private static double[] medianSeconds(List<Path> launchers, Job job, Path file)
            throws IOException, InterruptedException {
        long expected = count(job, file);
        long[][] nanos = new long[launchers.size()][job.runs()];
        for (int run = 0; run < job.runs(); run++) {
            for (int i = 0; i < launchers.size(); i++) {
                long began = System.nanoTime();
                long found = find(launchers.get(i), job, file);
                nanos[i][run] = System.nanoTime() - began;
                Stopwatch.check(job.name(), expected, found);
            }
        }
        Arrays.stream(nanos).forEach(Arrays::sort);
        return Arrays.stream(nanos)
                .mapToDouble(runs -> runs[runs.length / 2] / 1e9)
                .toArray();
    }

    private static long count(Job job, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return BitFinder.builder(BitPattern.parse(job.pattern()))
                    .maxErrors(job.errors())
                    .engine(Engine.SCALAR)
                    .build()
                    .scan(in, BitOrder.MSB_FIRST, MatchHandler.IGNORE);
        }
    }

    private static long find(Path launcher, Job job, Path file) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                launcher.toString(), "find", "-c", "--max-errors", "" + job.errors(), job.pattern(), file.toString());
        builder.environment().put("JAVA_HOME", Fork.ownJavaHome().toString());
        Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(launcher + " exited with " + process.exitValue());
        }
        return Long.parseLong(output.strip());
    }
}
