package dev.bitsift.bench.jmh;

import dev.bitsift.bench.harness.Counts;
import dev.bitsift.bench.harness.Patterns;
import dev.bitsift.bench.harness.Skipped;
import dev.bitsift.bench.harness.Workload;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Times whole runs of {@code bitsift find -c}, from the launcher's start to its exit, on random bits in the page cache. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 5)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class CommandLine extends Defaults {
    // The file is copies of one block, each too long for a branch predictor, so that its count is quickly known.
    private static final int BLOCK_KIB = 16 << 10;

    /** The default is the launcher of the archive which this runs from, or else of the clone in the working folder. */
    @Param("")
    public String launcher = "";

    @Param({"16", "1048576"})
    public int kibibytes = 16;

    @Param("CCSDS")
    public String patterns = "CCSDS";

    @Param("0")
    public int errors;

    @Param("false")
    public boolean inverted;

    private ProcessBuilder find;
    private Path file;
    private long matches;

    @Setup
    public void setUp() throws IOException {
        Path program = launcher.isEmpty() ? ownLauncher() : Path.of(launcher);
        if (!Files.isExecutable(program)) {
            throw new Skipped("there is no " + program);
        }
        if (kibibytes < 1 || (kibibytes > BLOCK_KIB && kibibytes % BLOCK_KIB != 0)) {
            throw new IllegalArgumentException("kibibytes is 1 to " + BLOCK_KIB + " or a multiple, not " + kibibytes);
        }
        Workload block = Workload.random(50, Math.min(kibibytes, BLOCK_KIB) << 10, 1);
        List<String> set = new Patterns(patterns).in(block, 1);
        if (set.size() > 1) {
            throw new Skipped("the command line is timed on one pattern");
        }
        write(block.plant(set).bytes(), Math.max(1, kibibytes / BLOCK_KIB), set);
        List<String> command = new ArrayList<>(List.of(program.toString(), "find", "-c", "--max-errors=" + errors));
        command.addAll(inverted ? List.of("--inverted") : List.of());
        command.addAll(List.of("0b" + set.get(0), file.toString()));
        find = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        find.environment().put("JAVA_HOME", System.getProperty("java.home"));
    }

    private static Path ownLauncher() {
        Path jar = Path.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)[0]);
        Path archive = jar.toAbsolutePath()
                .resolveSibling(File.separatorChar == '/' ? "../bin/bitsift" : "../bin/bitsift.cmd");
        return Files.exists(archive) ? archive : Path.of("bitsift").toAbsolutePath();
    }

    private void write(byte[] block, int copies, List<String> set) throws IOException {
        file = Files.createTempFile("bitsift", ".bin");
        // A gibibyte must not outlast an interrupted run.
        file.toFile().deleteOnExit();
        try (FileOutputStream out = new FileOutputStream(file.toFile())) {
            for (int copy = 0; copy < copies; copy++) {
                out.write(block);
            }
            // Otherwise the system would write it out while a search is timed.
            out.getFD().sync();
        }
        byte[] two = Arrays.copyOf(block, 2 * block.length);
        System.arraycopy(block, 0, two, block.length, block.length);
        long inOne = Counts.of(set, errors, inverted, block);
        matches = inOne + (copies - 1) * (Counts.of(set, errors, inverted, two) - inOne);
    }

    @TearDown
    public void tearDown() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public long find() throws IOException, InterruptedException {
        Process process = find.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(find.command().get(0) + " exited with " + process.exitValue());
        }
        return Counts.check(matches, Long.parseLong(output.strip()));
    }
}
