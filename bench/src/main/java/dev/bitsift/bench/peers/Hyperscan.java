package dev.bitsift.bench.peers;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Hyperscan, through a small C driver that is compiled on first use and times itself. */
public final class Hyperscan {
    /** One set's match count, and its best pass: as expressions, and as those or literals, whichever is faster. */
    public record Result(long matches, long expressionNanos, long bestNanos) {}

    private final Path folder;

    private Hyperscan(Path folder) {
        this.folder = folder;
    }

    /** Empty where there is no C compiler or no Hyperscan. */
    public static Optional<Hyperscan> compile() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("bitsift-hyperscan");
        folder.toFile().deleteOnExit();
        for (String name : List.of("driver.c", "driver", "text", "sets")) {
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

    /** As {@link #compile}, and says what is missing. */
    public static Optional<Hyperscan> compileOrSaySo() throws IOException, InterruptedException {
        Optional<Hyperscan> hyperscan = compile();
        if (hyperscan.isEmpty()) {
            System.out.println("Hyperscan is absent: it needs a C compiler and libhyperscan-dev.");
        }
        return hyperscan;
    }

    /** Starts a driver, which compiles each set of patterns for itself. Close it before starting another. */
    public Driver start(byte[] text, List<List<String>> sets, long turnMillis) throws IOException {
        List<String> lines = sets.stream().map(set -> String.join(" ", set)).toList();
        ProcessBuilder driver = new ProcessBuilder(
                folder.resolve("driver").toString(),
                Files.write(folder.resolve("text"), text).toString(),
                Files.write(folder.resolve("sets"), lines).toString(),
                Long.toString(turnMillis));
        return new Driver(driver.redirectErrorStream(true).start(), sets.size());
    }

    /** A running driver. It is idle between its turns. */
    public static final class Driver implements AutoCloseable {
        private final Process process;
        private final BufferedReader output;
        private final int sets;

        private Driver(Process process, int sets) {
            this.process = process;
            this.output = process.inputReader(StandardCharsets.UTF_8);
            this.sets = sets;
        }

        /** Searches for one set after another, at least once, and returns each one's best of all turns so far. */
        public List<Result> takeTurn() {
            try {
                process.getOutputStream().write('\n');
                process.getOutputStream().flush();
                List<Result> results = new ArrayList<>();
                while (results.size() < sets) {
                    results.add(parse(Objects.requireNonNullElse(output.readLine(), "no output")));
                }
                return results;
            } catch (IOException e) {
                throw new UncheckedIOException("Hyperscan failed: " + e.getMessage(), e);
            }
        }

        private static Result parse(String line) throws IOException {
            if (!line.matches("\\d+ \\d+ \\d+")) {
                throw new IOException(line);
            }
            String[] fields = line.split(" ", -1);
            return new Result(Long.parseLong(fields[0]), Long.parseLong(fields[1]), Long.parseLong(fields[2]));
        }

        @Override
        public void close() {
            process.destroy();
        }
    }
}
