package dev.bitsift.bench.run;

import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Job;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.harness.Skipped;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Times Hyperscan on an exact search, through a small C driver that is compiled on first use. The driver times itself
 * by JMH's rules, because a call from Java for each search would count against Hyperscan.
 */
public final class Hyperscan {
    private static @Nullable Path driver;

    private Hyperscan() {}

    public static boolean runs(Cell cell) {
        return cell.benchmark().equals("Hyperscan");
    }

    /** Returns the version and the instruction set, or throws {@link Skipped} if the driver cannot be built. */
    public static String version(String vectorBits) throws IOException, InterruptedException {
        String version = Programs.output(Path.of("."), driver().toString(), vectorBits);
        if (version.startsWith(CellProcess.SKIPPED)) {
            throw new Skipped(version.substring(CellProcess.SKIPPED.length()));
        }
        return version;
    }

    private static synchronized Path driver() throws IOException, InterruptedException {
        if (driver == null) {
            Path folder = Files.createTempDirectory("bitsift-hyperscan");
            Stream.of("", "driver.c", "driver")
                    .forEach(name -> folder.resolve(name).toFile().deleteOnExit());
            try (InputStream source = Hyperscan.class.getResourceAsStream("hyperscan-driver.c")) {
                Files.copy(Objects.requireNonNull(source), folder.resolve("driver.c"));
            }
            // Only the static library lets the driver call code for narrower vectors than the CPU has.
            if (!compiles(folder, "-l:libhs.a -lstdc++ -lm") && !compiles(folder, "-lhs")) {
                throw new Skipped("Hyperscan is absent: it needs a C compiler and libhyperscan-dev");
            }
            driver = folder.resolve("driver");
        }
        return driver;
    }

    private static boolean compiles(Path folder, String libraries) throws InterruptedException {
        try {
            Programs.output(folder, ("cc -O3 driver.c -o driver " + libraries).split(" ", -1));
            return true;
        } catch (IOException absent) {
            return false;
        }
    }

    /** Starts the driver, held to the vector width that a JVM would have for this cell. */
    static CellProcess start(Cell cell, Effort effort) throws IOException, InterruptedException {
        Search search = Search.of(cell.parameters());
        if (search.errors() > 0 || search.inverted() || search.patterns().hasWildcards()) {
            throw new Skipped("the driver of Hyperscan takes exact patterns in one polarity, without wildcards");
        }
        return start(search.jobs(), cell.setting("jvm.vectors").orElseGet(Finders::vectorBits), effort);
    }

    static CellProcess start(List<Job> jobs, String vectorBits, Effort effort)
            throws IOException, InterruptedException {
        int iterations = effort.isSmoke() ? 1 : Effort.ITERATIONS;
        CellProcess process =
                new CellProcess(Stream.of(driver(), vectorBits, Search.ROUND_BYTES, iterations, effort.millis())
                        .map(Object::toString)
                        .toList());
        send(jobs, process.input());
        return process;
    }

    /** Writes the jobs in the form that the head of the driver's source describes. */
    private static void send(List<Job> jobs, OutputStream driver) throws IOException {
        List<List<String>> sets = jobs.stream().map(Job::patterns).distinct().toList();
        List<String> lines = new ArrayList<>();
        sets.forEach(set -> lines.add(String.join(" ", set)));
        IdentityHashMap<byte[], Long> offsets = new IdentityHashMap<>();
        List<byte[]> texts = new ArrayList<>();
        long bytes = 0;
        for (Job job : jobs) {
            if (offsets.putIfAbsent(job.text(), bytes) == null) {
                texts.add(job.text());
                bytes += job.text().length;
            }
            lines.add(sets.indexOf(job.patterns()) + " " + offsets.get(job.text()) + " " + job.text().length + " "
                    + job.matches());
        }
        lines.add(0, sets.size() + " " + jobs.size() + " " + bytes);
        driver.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.US_ASCII));
        for (byte[] text : texts) {
            driver.write(text);
        }
        driver.flush();
    }
}
