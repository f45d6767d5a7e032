package dev.bitsift.bench.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The variables of {@code cases.txt}. Each has a list of values, and a line is repeated for each of them. */
final class Variables {
    private static final Pattern USE = Pattern.compile("\\{([a-z][a-z-]*)(\\??)}");

    private final Map<String, List<?>> values = new HashMap<>();
    private final Map<String, List<?>> options;

    /** The values in {@code options} come from the command line, and replace those of the file. */
    Variables(Map<String, List<?>> options) {
        this.options = options;
    }

    void let(String name, List<String> defaults) {
        values.put(name, options.getOrDefault(name, defaults));
    }

    /**
     * Returns one function for each combination of the values that a line uses. The function puts those values into a
     * part of the line. The line is split first, so that a value may hold any character.
     */
    List<UnaryOperator<String>> substitutions(String line) {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (String use :
                USE.matcher(line).results().map(MatchResult::group).distinct().toList()) {
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> combination : combinations) {
                for (Object value : valuesOf(use)) {
                    Map<String, String> next = new HashMap<>(combination);
                    next.put(use, value.toString());
                    longer.add(next);
                }
            }
            combinations = longer;
        }
        return combinations.stream().map(Variables::substitution).toList();
    }

    private List<?> valuesOf(String use) {
        List<?> found = values.get(use.replaceAll("[{?}]", ""));
        if (found == null) {
            throw new IllegalArgumentException("no 'let' gives " + use + " its values");
        }
        return found.isEmpty() && use.endsWith("?}") ? List.of("") : found;
    }

    private static UnaryOperator<String> substitution(Map<String, String> combination) {
        return text -> USE.matcher(text)
                .replaceAll(use -> Matcher.quoteReplacement(combination.getOrDefault(use.group(), "")));
    }
}
