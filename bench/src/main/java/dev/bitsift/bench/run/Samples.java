package dev.bitsift.bench.run;

import java.util.List;
import java.util.Map;
import org.openjdk.jmh.util.ListStatistics;

/** A cell's raw results: for each figure, its value in every iteration of every fork. */
public record Samples(int forks, Map<String, List<Double>> figures) {
    public static final String SCORE = "score";

    /** Bytes for each operation. */
    public static final String GARBAGE = "gc.alloc.rate.norm";

    /** Of a sampled time. Each has one value, over all the samples. */
    public static final List<String> PERCENTILES = List.of("p50", "p99", "p99.9");

    public static final Samples NONE = new Samples(0, Map.of());

    private static final double CONFIDENCE = 0.999;

    /** As JMH computes it. */
    public Score score(String figure) {
        ListStatistics statistics = new ListStatistics();
        figures.getOrDefault(figure, List.of()).forEach(statistics::addValue);
        return new Score(statistics.getMean(), statistics.getMeanErrorAt(CONFIDENCE));
    }
}
