package dev.bitsift.bench.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The variables of {@code cases.txt}. Each has a list of values, and a line is repeated for each of them. */
final class Variables {
    private static final Pattern USE = Pattern.compile("\\{([a-z][a-z-]*)(\\??)}");
    private static final Labelled NOTHING = new Labelled("", "");

    /** One value for each variable that a line uses. */
    record Combination(Map<String, Labelled> byUse) {
        String inLabel(String text) {
            return substitute(text, Labelled::label);
        }

        String inSetting(String text) {
            return substitute(text, Labelled::value);
        }

        private String substitute(String text, Function<Labelled, String> form) {
            return USE.matcher(text)
                    .replaceAll(use -> Matcher.quoteReplacement(form.apply(byUse.getOrDefault(use.group(), NOTHING))));
        }
    }

    private final Map<String, List<Labelled>> values = new HashMap<>();
    private final Map<String, List<?>> options;

    /** The values in {@code options} come from the command line, and replace those of the file. */
    Variables(Map<String, List<?>> options) {
        this.options = options;
    }

    void let(String name, List<String> defaults) {
        List<?> chosen = options.getOrDefault(
                name, defaults.stream().map(Labelled::parse).toList());
        values.put(name, chosen.stream().map(Labelled::of).toList());
    }

    /**
     * Returns each combination of the values that a line uses. They are put into the line after it has been split, so that
     * a value may hold any character.
     */
    List<Combination> combinations(String line) {
        List<Combination> combinations = List.of(new Combination(Map.of()));
        for (String use :
                USE.matcher(line).results().map(MatchResult::group).distinct().toList()) {
            List<Combination> longer = new ArrayList<>();
            for (Combination combination : combinations) {
                for (Labelled value : valuesOf(use)) {
                    Map<String, Labelled> next = new HashMap<>(combination.byUse);
                    next.put(use, value);
                    longer.add(new Combination(next));
                }
            }
            combinations = longer;
        }
        return combinations;
    }

    private List<Labelled> valuesOf(String use) {
        List<Labelled> found = values.get(use.replaceAll("[{?}]", ""));
        if (found == null) {
            throw new IllegalArgumentException("no 'let' gives " + use + " its values");
        }
        return found.isEmpty() && use.endsWith("?}") ? List.of(NOTHING) : found;
    }
}
