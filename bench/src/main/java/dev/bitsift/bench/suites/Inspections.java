package dev.bitsift.bench.suites;

import dev.bitsift.Algorithm;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.BareMatcher;
import dev.bitsift.bench.harness.Counts;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Workload;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Counts the text bytes read for each byte of text at k = 8, as the paper does. */
final class Inspections {
    /** These are in the order of the paper's columns. */
    static final List<Algorithm> ALGORITHMS =
            List.of(Algorithm.NAIVE, Algorithm.BOYER_MOORE, Algorithm.SKIP, Algorithm.HASH);

    private Inspections() {}

    static double mean(Algorithm algorithm, List<String> patterns, Workload workload) {
        return patterns.parallelStream()
                .mapToDouble(pattern -> measure(algorithm, pattern, workload))
                .average()
                .orElseThrow();
    }

    private static double measure(Algorithm algorithm, String pattern, Workload workload) {
        byte[] text = workload.bytes();
        long expected = Finders.builder(pattern, Engine.SCALAR).build().count(workload.text());
        long[] reads = {0};
        Counts.check(
                expected,
                BareMatcher.counting(algorithm, pattern, read -> reads[0] += read)
                        .count(text));
        return (double) reads[0] / text.length;
    }

    static double published(Algorithm algorithm, int zerosPercent, int m) throws IOException {
        try (InputStream in = Inspections.class.getResourceAsStream("published-inspections.csv")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(zerosPercent + "," + m + ","))
                    .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2 + ALGORITHMS.indexOf(algorithm)]))
                    .findFirst()
                    .orElse(Double.NaN);
        }
    }
}
