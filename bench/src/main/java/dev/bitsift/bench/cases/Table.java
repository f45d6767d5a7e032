package dev.bitsift.bench.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What to measure for one table. A cell has the settings of its row and of its column.
 *
 * @param part the name by which {@code --only} chooses the table
 * @param corner the heading of the rows' labels
 */
public record Table(
        String part, String title, String corner, List<Row> rows, List<Column> columns, List<Ratio> ratios) {
    /** A row has no cell in the columns whose labels are in {@code without}. */
    public record Row(String label, Map<String, String> settings, Set<String> without) {}

    public record Column(String label, Map<String, String> settings) {}

    /** A column that divides one column by another. If it has a floor, a value below that is marked. */
    public record Ratio(Column dividend, Column divisor, OptionalDouble floor) {
        public String label() {
            return dividend.label + " ÷ " + divisor.label;
        }
    }

    public static Optional<Cell> cell(Row row, Column column) {
        if (row.without.contains(column.label)) {
            return Optional.empty();
        }
        Map<String, String> settings = new HashMap<>(row.settings);
        settings.putAll(column.settings);
        return Optional.of(new Cell(settings));
    }

    public List<Cell> cells(Row row) {
        return columns.stream().flatMap(column -> cell(row, column).stream()).toList();
    }

    public List<Cell> cells() {
        return rows.stream().flatMap(row -> cells(row).stream()).toList();
    }

    public Table withCells(Predicate<Cell> kept) {
        List<Row> narrowed = rows.stream()
                .map(row -> new Row(
                        row.label,
                        row.settings,
                        columns.stream()
                                .filter(column -> cell(row, column).filter(kept).isEmpty())
                                .map(Column::label)
                                .collect(Collectors.toSet())))
                .toList();
        return new Table(part, title, corner, narrowed, columns, ratios);
    }

    public Table withRows(Predicate<Row> kept) {
        return new Table(part, title, corner, rows.stream().filter(kept).toList(), columns, ratios);
    }
}
