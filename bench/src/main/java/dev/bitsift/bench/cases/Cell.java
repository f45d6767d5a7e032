package dev.bitsift.bench.cases;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * One figure of a table: a benchmark, its parameters, the JVM that runs it, and which of its results is shown. The head
 * of {@code cases.txt} explains the settings.
 */
public record Cell(Map<String, String> settings) {
    public static final String BENCHMARK = "benchmark";

    public String benchmark() {
        return setting(BENCHMARK).orElseThrow(() -> new IllegalArgumentException(settings + " names no benchmark"));
    }

    public Optional<String> setting(String name) {
        return Optional.ofNullable(settings.get(name));
    }

    public Map<String, String> parameters() {
        return select(name -> name.matches("\\w+") && !name.equals(BENCHMARK));
    }

    public Map<String, String> jmhOptions() {
        return select(name -> name.startsWith("-"));
    }

    public Map<String, String> jvmSettings() {
        return select(name -> name.startsWith("jvm."));
    }

    /**
     * Returns the arguments of {@code bench jmh} that repeat the measurement. Cells with the same name are measured
     * once, even if they show different results of it.
     */
    public String name() {
        StringBuilder name = new StringBuilder(benchmark());
        jmhOptions().forEach((option, value) -> name.append(" " + option + " " + value));
        parameters().forEach((parameter, value) -> name.append(" -p " + parameter + "=" + value));
        jvmSettings().forEach((setting, value) -> name.append(" (" + setting + "=" + value + ")"));
        return name.toString();
    }

    private Map<String, String> select(Predicate<String> wanted) {
        Map<String, String> selected = new TreeMap<>(settings);
        selected.keySet().removeIf(wanted.negate());
        return selected;
    }
}
