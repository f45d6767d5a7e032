package dev.bitsift.bench.cases;

import dev.bitsift.bench.cases.Table.Column;
import dev.bitsift.bench.cases.Table.Ratio;
import dev.bitsift.bench.cases.Table.Row;
import dev.bitsift.bench.cases.Variables.Combination;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;

/** The parser of {@code cases.txt}. The head of that file explains its syntax. */
public final class Cases {
    private static final String FILE = "cases.txt";
    private static final Set<String> DOTTED_SETTINGS = Set.of(
            "jvm.home",
            "jvm.vectors",
            "jvm.library",
            "run.pinned",
            "show.figure",
            "show.times",
            "show.decimals",
            "show.side");

    /** The table whose lines are being read. */
    private static final class Draft {
        List<String> names = List.of();
        String title = "";
        String corner = "Search";
        final Map<String, String> common = new HashMap<>();
        final List<Row> rows = new ArrayList<>();
        final List<Column> columns = new ArrayList<>();
        final List<Ratio> ratios = new ArrayList<>();
    }

    private final Variables variables;
    private final Map<String, Map<String, String>> definitions = new HashMap<>();
    private final List<Draft> drafts = new ArrayList<>();
    private Draft draft = new Draft();

    private Cases(Map<String, List<?>> options) {
        variables = new Variables(options);
    }

    /** Returns a suite's tables. The options replace the values of the variables that they name. */
    public static List<Table> of(String suite, Map<String, List<?>> options) throws IOException {
        try (InputStream in = Objects.requireNonNull(Cases.class.getResourceAsStream(FILE))) {
            return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), suite, options);
        }
    }

    public static List<Table> parse(String text, String suite, Map<String, List<?>> options) {
        Cases cases = new Cases(options);
        List<String> lines = text.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                cases.read(lines.get(i));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(FILE + ", line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        return cases.tablesOf(suite + "/");
    }

    private List<Table> tablesOf(String prefix) {
        List<Table> tables = new ArrayList<>();
        for (Draft table : drafts) {
            table.names.stream()
                    .filter(name -> name.startsWith(prefix))
                    .map(name -> name.substring(prefix.length()))
                    .map(part -> new Table(part, table.title, table.corner, table.rows, table.columns, table.ratios))
                    .forEach(tables::add);
        }
        return tables;
    }

    private void read(String line) {
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        String keyword = words(line).get(0);
        // The added bars give every line three fields, of which some may be empty.
        String[] fields = (line.substring(keyword.length()).strip() + "||").split("\\s*\\|\\s*", -1);
        for (Combination values : variables.combinations(line)) {
            String label = values.inLabel(fields[0]);
            switch (keyword) {
                case "let" -> variables.let(label, words(fields[1]));
                case "define" -> definitions.put(label, settings(fields[1], values));
                case "table" -> startTable(words(label));
                case "title" -> draft.title = (draft.title + "\n" + label).strip();
                case "corner" -> draft.corner = label;
                case "all" -> draft.common.putAll(settings(fields[0], values));
                case "column" -> draft.columns.add(new Column(label, defined(label, fields[1], values)));
                case "row" -> addRow(label, defined(label, fields[1], values), fields[2]);
                case "ratio" -> addRatio(label, fields[1]);
                default -> throw new IllegalArgumentException("'" + keyword + "' is no keyword");
            }
        }
    }

    private void startTable(List<String> names) {
        draft = new Draft();
        draft.names = names;
        drafts.add(draft);
    }

    private void addRow(String label, Map<String, String> own, String without) {
        Map<String, String> settings = new HashMap<>(draft.common);
        settings.putAll(own);
        Set<String> absent =
                without.isEmpty() ? Set.of() : Set.of(after("without ", without).split(", ", -1));
        absent.forEach(this::column);
        draft.rows.add(new Row(label, settings, absent));
    }

    private void addRatio(String quotient, String floor) {
        String[] labels = quotient.split(" / ", -1);
        if (labels.length != 2) {
            throw new IllegalArgumentException("a ratio is written as 'A / B', not as '" + quotient + "'");
        }
        draft.ratios.add(new Ratio(
                column(labels[0]),
                column(labels[1]),
                floor.isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Double.parseDouble(after("at least ", floor)))));
    }

    private Column column(String label) {
        return draft.columns.stream()
                .filter(column -> column.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no column above is labelled '" + label + "'"));
    }

    /** Returns the settings that a 'define' gave to this label, overridden by the line's own. */
    private Map<String, String> defined(String label, String field, Combination values) {
        Map<String, String> settings = new HashMap<>(definitions.getOrDefault(label, Map.of()));
        settings.putAll(settings(field, values));
        return settings;
    }

    private static Map<String, String> settings(String field, Combination values) {
        Map<String, String> settings = new HashMap<>();
        for (String word : words(field)) {
            String[] setting = word.contains("=") ? word.split("=", 2) : new String[] {Cell.BENCHMARK, word};
            if (!setting[0].matches("-?\\w+") && !DOTTED_SETTINGS.contains(setting[0])) {
                throw new IllegalArgumentException("'" + setting[0] + "' is no setting");
            }
            settings.put(setting[0], values.inSetting(setting[1]));
        }
        settings.values().removeIf(String::isEmpty);
        return settings;
    }

    private static String after(String prefix, String field) {
        if (!field.startsWith(prefix)) {
            throw new IllegalArgumentException("'" + field + "' must begin with '" + prefix + "'");
        }
        return field.substring(prefix.length());
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("\\s+", -1));
    }
}
