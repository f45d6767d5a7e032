package dev.bitsift.bench.peers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Hyperscan, through a small C driver that is compiled on first use and times itself. */
public final class Hyperscan {
    /** One pattern's match count, and its best pass: as expressions, and as those or literals, whichever is faster. */
    public record Result(long matches, long expressionNanos, long bestNanos) {}

    private final Path folder;

    private Hyperscan(Path folder) {
        this.folder = folder;
    }

    /** Empty where there is no C compiler or no Hyperscan. */
    public static Optional<Hyperscan> compile() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("bitsift-hyperscan");
        folder.toFile().deleteOnExit();
        for (String name : List.of("driver.c", "driver", "text", "patterns")) {
            folder.resolve(name).toFile().deleteOnExit();
        }
        try (InputStream source = Hyperscan.class.getResourceAsStream("hyperscan-driver.c")) {
            Files.copy(Objects.requireNonNull(source), folder.resolve("driver.c"));
        }
        ProcessBuilder cc = new ProcessBuilder("cc", "-O3", "driver.c", "-o", "driver", "-lhs")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        try {
            return cc.start().waitFor() == 0 ? Optional.of(new Hyperscan(folder)) : Optional.empty();
        } catch (IOException noCompiler) {
            return Optional.empty();
        }
    }

    public List<Result> run(byte[] text, List<String> patterns, long millis) throws IOException, InterruptedException {
        Path file = Files.write(folder.resolve("text"), text);
        Process driver = new ProcessBuilder(folder.resolve("driver").toString(), file.toString(), Long.toString(millis))
                .redirectInput(Files.write(folder.resolve("patterns"), patterns).toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(driver.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (driver.waitFor() != 0) {
            throw new IOException("Hyperscan failed: " + output.lines().reduce("no output", (first, second) -> second));
        }
        return output.lines()
                .map(line -> line.split(" ", -1))
                .map(fields ->
                        new Result(Long.parseLong(fields[0]), Long.parseLong(fields[1]), Long.parseLong(fields[2])))
                .toList();
    }
}
