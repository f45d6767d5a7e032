package dev.bitsift.bench.run;

import dev.bitsift.bench.harness.Job;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.harness.Skipped;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hyperscan on an exact search, through a small C driver that is compiled on first use. A process stands for a fork, and
 * times itself by JMH's rules: a call through a pipe for each round would count against it.
 */
public record Hyperscan(Search search) implements Cell {
    private static @Nullable Path folder;

    /** Throws {@link Skipped} where there is no C compiler or no Hyperscan. */
    public static String version() throws IOException, InterruptedException {
        return Programs.output(folder(), folder().resolve("driver").toString()).replaceFirst(" .*", "");
    }

    private static synchronized Path folder() throws IOException, InterruptedException {
        if (folder == null) {
            Path made = Files.createTempDirectory("bitsift-hyperscan");
            for (String name : List.of("", "hyperscan.c", "driver", "text", "plan")) {
                made.resolve(name).toFile().deleteOnExit();
            }
            try (InputStream source = Hyperscan.class.getResourceAsStream("hyperscan-driver.c")) {
                Files.copy(Objects.requireNonNull(source), made.resolve("hyperscan.c"));
            }
            try {
                Programs.output(made, "cc", "-O3", "hyperscan.c", "-o", "driver", "-lhs");
            } catch (IOException absent) {
                throw new Skipped("Hyperscan is absent: it needs a C compiler and libhyperscan-dev");
            }
            folder = made;
        }
        return folder;
    }

    @Override
    public String name() {
        return "Hyperscan" + Jmh.asArguments(Jmh.parameters(search));
    }

    @Override
    public Samples measure(Effort effort) throws IOException, InterruptedException {
        return measure(search.jobs(), effort);
    }

    static Samples measure(List<Job> jobs, Effort effort) throws IOException, InterruptedException {
        Path driver = folder();
        writePlan(driver, jobs);
        List<Double> speeds = new ArrayList<>();
        for (int fork = 0; fork < Math.max(1, effort.forks()); fork++) {
            Programs.output(
                            driver,
                            driver.resolve("driver").toString(),
                            "text",
                            "plan",
                            Integer.toString(Search.ROUND_BYTES),
                            Integer.toString(effort.warmUps()),
                            Integer.toString(effort.iterations()),
                            Integer.toString(effort.millis()))
                    .lines()
                    .forEach(line -> speeds.add(Double.valueOf(line)));
        }
        return new Samples(effort.forks(), Map.of(Samples.SCORE, speeds));
    }

    private static void writePlan(Path driver, List<Job> jobs) throws IOException {
        List<List<String>> sets = jobs.stream().map(Job::patterns).distinct().toList();
        List<String> plan = new ArrayList<>();
        sets.forEach(set -> plan.add(String.join(" ", set)));
        IdentityHashMap<byte[], Long> offsets = new IdentityHashMap<>();
        long written = 0;
        try (OutputStream text = Files.newOutputStream(driver.resolve("text"))) {
            for (Job job : jobs) {
                if (offsets.putIfAbsent(job.text(), written) == null) {
                    text.write(job.text());
                    written += job.text().length;
                }
                plan.add("job " + sets.indexOf(job.patterns()) + " " + offsets.get(job.text()) + " " + job.text().length
                        + " " + job.matches());
            }
        }
        Files.write(driver.resolve("plan"), plan);
    }
}
