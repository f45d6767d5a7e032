package dev.bitsift.bench.record;

import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.run.Hyperscan;
import dev.bitsift.bench.run.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Finds out which code, machine and JDK a record is made with. */
final class Facts {
    static final String COMMIT = "Commit";
    static final String CPU = "CPU";
    static final String JDK = "JDK";

    private static final String DATE = "Date";

    // The benchmarks' own code is left out, so that a part which failed can be mended and measured again.
    private static final List<String> PRODUCT =
            List.of("core/src/main", "simd/src/main", "weaver/src/main", "cli/src/main", "cli/src/dist");

    private Facts() {}

    static Map<String, String> now(Path clone) throws IOException, InterruptedException {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(COMMIT, Programs.output(clone, "git", "rev-parse", "--short=10", "HEAD"));
        facts.put(DATE, LocalDate.now(ZoneOffset.UTC).toString());
        facts.put(CPU, cpu());
        facts.put("Caches", caches());
        facts.put(
                "System",
                System.getProperty("os.name") + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        facts.put(JDK, Runtime.version() + " (" + System.getProperty("java.vendor") + ")");
        facts.put("Vectors", Finders.vectorBits() + " bits");
        facts.put("Hyperscan", Hyperscan.version(Finders.vectorBits()));
        return facts;
    }

    /** Refuses to put figures under a commit, machine or JDK that they are not from. */
    static void requireSame(Map<String, String> recorded, Path clone) throws IOException, InterruptedException {
        now(clone).forEach((name, value) -> {
            if (!name.equals(COMMIT) && !name.equals(DATE) && !value.equals(recorded.get(name))) {
                throw new IllegalArgumentException(
                        name + " is " + value + ", but the record has " + recorded.get(name));
            }
        });
        String commit = String.valueOf(recorded.get(COMMIT));
        List<String> diff = new ArrayList<>(List.of("git", "diff", "--name-only", commit, "--"));
        diff.addAll(PRODUCT);
        Programs.output(clone, diff.toArray(String[]::new)).lines().findFirst().ifPresent(file -> {
            throw new IllegalArgumentException(
                    file + " differs from commit " + commit + ": commit your changes, and make a whole new record");
        });
    }

    /** A virtual machine often gives only the maker's name, so the numbers say which CPU it is. */
    private static String cpu() throws IOException {
        Path file = Path.of("/proc/cpuinfo");
        Map<String, String> fields = new HashMap<>();
        for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
            String[] field = line.split("\\s*: ", 2);
            fields.putIfAbsent(field[0], field[field.length - 1]);
        }
        return fields.containsKey("cpu family")
                ? fields.get("model name") + " (family " + fields.get("cpu family") + ", model " + fields.get("model")
                        + ")"
                : System.getProperty("os.arch");
    }

    private static String caches() throws IOException {
        StringJoiner caches = new StringJoiner(", ").setEmptyValue("unknown");
        for (int level = 2; level <= 3; level++) {
            Path size = Path.of("/sys/devices/system/cpu/cpu0/cache/index" + level, "size");
            if (Files.exists(size)) {
                caches.add("L" + level + " " + Files.readString(size).strip().replace("K", " KiB"));
            }
        }
        return caches.toString();
    }
}
