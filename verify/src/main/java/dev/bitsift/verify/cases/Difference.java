package dev.bitsift.verify.cases;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says where an answer first departs from the oracle's. */
public final class Difference {
    private static final int SHOWN = 6;

    private Difference() {}

    public static Optional<String> between(String what, long expected, long actual) {
        return expected == actual
                ? Optional.empty()
                : Optional.of(what + ": expected " + expected + " but got " + actual);
    }

    public static Optional<String> between(String what, long[] expected, long[] actual) {
        return Arrays.equals(expected, actual) ? Optional.empty() : between(what, boxed(expected), boxed(actual));
    }

    public static Optional<String> between(String what, List<?> expected, List<?> actual) {
        if (expected.equals(actual)) {
            return Optional.empty();
        }
        int same = 0;
        while (same < Math.min(expected.size(), actual.size())
                && expected.get(same).equals(actual.get(same))) {
            same++;
        }
        int from = Math.max(0, same - 2);
        return Optional.of(what + ": expected " + excerpt(expected, from) + " but got " + excerpt(actual, from));
    }

    private static List<Long> boxed(long[] offsets) {
        return Arrays.stream(offsets).boxed().toList();
    }

    private static String excerpt(List<?> values, int from) {
        int to = Math.min(values.size(), from + SHOWN);
        return values.subList(from, to).stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", ", from > 0 ? "[..., " : "[", to < values.size() ? ", ...]" : "]"));
    }
}
