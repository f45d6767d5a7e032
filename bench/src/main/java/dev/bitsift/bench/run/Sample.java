package dev.bitsift.bench.run;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one process measured: for each figure, its value in every iteration. */
public record Sample(Map<String, List<Double>> figures) {
    /** The name of a benchmark's main figure. */
    public static final String SCORE = "score";

    /** Reads what {@link #format} writes. */
    public static Sample parse(List<String> texts) {
        Map<String, List<Double>> figures = new TreeMap<>();
        for (String text : texts) {
            String[] words = text.split(" ", -1);
            figures.put(words[0], Stream.of(words).skip(1).map(Double::valueOf).toList());
        }
        return new Sample(figures);
    }

    /** Returns one text for each figure, which holds its name and then its values, with spaces between them. */
    public List<String> format() {
        return figures.entrySet().stream()
                .map(figure -> figure.getValue().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(" ", figure.getKey() + " ", "")))
                .toList();
    }
}
