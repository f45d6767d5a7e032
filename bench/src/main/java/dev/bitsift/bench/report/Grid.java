package dev.bitsift.bench.report;

import dev.bitsift.bench.run.Score;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes rows of values as CSV, or as text in aligned columns, which is also Markdown. */
public final class Grid {
    private final List<String> header;
    private final List<List<?>> rows = new ArrayList<>();

    public Grid(List<String> header) {
        this.header = header;
    }

    public Grid(String... header) {
        this(List.of(header));
    }

    public void add(Object... cells) {
        addAll(List.of(cells));
    }

    /** A {@code Double} or {@link Score} gets three significant digits; NaN stands for a cell that was not run. */
    public void addAll(List<?> cells) {
        rows.add(cells);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public static String number(double value) {
        return Double.isFinite(value) ? withDecimalsOf(value, value) : "-";
    }

    private static String withDecimalsOf(double model, double value) {
        int decimals = model >= 100 || model <= 0 ? 0 : Math.min(5, 2 - (int) Math.floor(Math.log10(model)));
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    static String text(Object cell) {
        if (cell instanceof Score score) {
            return number(score.value())
                    + (Double.isFinite(score.spread()) ? " ± " + withDecimalsOf(score.value(), score.spread()) : "");
        }
        return cell instanceof Double value ? number(value) : cell.toString();
    }

    public String markdown() {
        List<List<String>> lines = new ArrayList<>(List.of(header));
        rows.forEach(row -> lines.add(row.stream().map(Grid::text).toList()));
        int[] widths = new int[header.size()];
        for (List<String> line : lines) {
            Arrays.setAll(widths, i -> Math.max(widths[i], line.get(i).length()));
        }
        List<String> rule = new ArrayList<>();
        for (int width : widths) {
            rule.add("-".repeat(Math.max(1, width - 1)) + (rule.isEmpty() ? "-" : ":"));
        }
        lines.add(1, rule);
        StringBuilder markdown = new StringBuilder();
        for (List<String> line : lines) {
            for (int i = 0; i < widths.length; i++) {
                markdown.append(String.format("| %" + (i == 0 ? "-" : "") + widths[i] + "s ", line.get(i)));
            }
            markdown.append("|\n");
        }
        return markdown.toString();
    }

    /** A column of scores becomes two, of which the second holds their spreads. */
    public void writeCsv(Path file) throws IOException {
        StringJoiner heads = new StringJoiner(",");
        for (int i = 0; i < header.size(); i++) {
            heads.add(quoted(header.get(i)));
            if (!rows.isEmpty() && rows.get(0).get(i) instanceof Score) {
                heads.add(quoted(header.get(i) + "_error"));
            }
        }
        List<String> lines = new ArrayList<>(List.of(heads.toString()));
        for (List<?> row : rows) {
            StringJoiner line = new StringJoiner(",");
            row.forEach(cell -> line.add(
                    cell instanceof Score score
                            ? number(score.value()) + "," + number(score.spread())
                            : quoted(text(cell))));
            lines.add(line.toString());
        }
        Files.write(file, lines);
    }

    private static String quoted(String cell) {
        return cell.matches("[^,\"\\n]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }
}
