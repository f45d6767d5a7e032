package dev.bitsift.bench.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Results as text in aligned columns, which is also Markdown, or as CSV. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    public Table(List<String> header) {
        rows.add(header);
    }

    public Table(String... header) {
        this(List.of(header));
    }

    /** A column under each head. Each maps the names of the rows, in their order, to its cells. */
    public static Table ofColumns(String corner, List<?> heads, List<Map<String, Double>> columns) {
        List<String> header = new ArrayList<>(List.of(corner));
        heads.forEach(head -> header.add(head.toString()));
        Table table = new Table(header);
        for (String name : columns.get(0).keySet()) {
            List<Object> row = new ArrayList<>(List.of(name));
            columns.forEach(column -> row.add(column.getOrDefault(name, Double.NaN)));
            table.addAll(row);
        }
        return table;
    }

    public void add(Object... cells) {
        addAll(List.of(cells));
    }

    /** A {@code Double} gets three significant digits; NaN stands for a cell that was not run. */
    public void addAll(List<?> cells) {
        rows.add(cells.stream()
                .map(cell -> cell instanceof Double value ? number(value) : cell.toString())
                .toList());
    }

    public static String number(double value) {
        if (Double.isNaN(value)) {
            return "-";
        }
        int decimals = value >= 100 || value <= 0 ? 0 : Math.min(5, 2 - (int) Math.floor(Math.log10(value)));
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    public void print(String title) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
        }
        System.out.printf("%n%s%n%n", title);
        for (int r = 0; r < rows.size(); r++) {
            StringJoiner line = new StringJoiner(" | ", "| ", " |");
            StringJoiner rule = new StringJoiner("-|-", "|-", "-|");
            for (int i = 0; i < widths.length; i++) {
                line.add(String.format(
                        "%" + (i == 0 ? "-" : "") + widths[i] + "s", rows.get(r).get(i)));
                rule.add("-".repeat(widths[i]));
            }
            System.out.println(r == 0 ? line + System.lineSeparator() + rule : line.toString());
        }
    }

    public void writeCsv(Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            lines.add(row.stream()
                    .map(cell -> cell.matches("[^,\"\\n]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
                    .collect(Collectors.joining(",")));
        }
        Files.write(file, lines);
    }
}
