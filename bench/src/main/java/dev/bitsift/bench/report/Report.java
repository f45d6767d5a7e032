package dev.bitsift.bench.report;

import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.cases.Table.Column;
import dev.bitsift.bench.cases.Table.Ratio;
import dev.bitsift.bench.cases.Table.Row;
import dev.bitsift.bench.run.Results;
import dev.bitsift.bench.run.Score;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fills tables and charts with results.
 *
 * @param published whether a figure that is too unsteady to publish is left out of charts, and marked in tables
 */
public record Report(Results results, boolean published) {
    /** This stands in a table for a figure that was measured and is not published. A dash was not measured. */
    public static final String UNSTEADY = "unsteady";

    public Score score(Cell cell) {
        return results.score(cell);
    }

    private boolean isWithheld(Score score) {
        return published && score.isUnsteady();
    }

    private Object shown(Score score) {
        return isWithheld(score) ? UNSTEADY : score;
    }

    private Object shownRatio(Score dividend, Score divisor) {
        boolean withheld = isWithheld(dividend) || isWithheld(divisor);
        return withheld && dividend.isKnown() && divisor.isKnown() ? UNSTEADY : dividend.value() / divisor.value();
    }

    private Score drawn(Row row, Column column) {
        Score score = score(row, column);
        return isWithheld(score) ? Score.NONE : score;
    }

    public Score score(Row row, Column column) {
        return Table.cell(row, column).map(this::score).orElse(Score.NONE);
    }

    public Grid grid(Table table) {
        List<String> header = new ArrayList<>(List.of(table.corner()));
        table.columns().forEach(column -> header.add(column.label()));
        table.ratios().forEach(ratio -> header.add(ratio.label()));
        Grid grid = new Grid(header);
        for (Row row : table.rows()) {
            List<Object> line = new ArrayList<>(List.of(row.label()));
            table.columns().forEach(column -> line.add(shown(score(row, column))));
            table.ratios().forEach(ratio -> line.add(marked(row, ratio)));
            grid.addAll(line);
        }
        return grid;
    }

    private Object marked(Row row, Ratio ratio) {
        if (ratio.floor().isEmpty()) {
            return shownRatio(score(row, ratio.dividend()), score(row, ratio.divisor()));
        }
        Object quotient = shown(pairedRatio(row, ratio));
        return isLow(row, ratio) ? "LOW " + Grid.text(quotient) : quotient;
    }

    /** A ratio that is held to a floor is taken iteration by iteration, so that noise does not decide it. */
    private Score pairedRatio(Row row, Ratio ratio) {
        return Table.cell(row, ratio.dividend())
                .flatMap(dividend ->
                        Table.cell(row, ratio.divisor()).map(divisor -> results.pairedRatio(dividend, divisor)))
                .orElse(Score.NONE);
    }

    /** Returns the table with only those rows in which some ratio is below its floor. */
    public Table rowsBelowFloor(Table table) {
        return table.withRows(row -> table.ratios().stream().anyMatch(ratio -> isLow(row, ratio)));
    }

    private boolean isLow(Row row, Ratio ratio) {
        return pairedRatio(row, ratio).value() < ratio.floor().orElse(Double.NaN);
    }

    /** Lists every ratio that is below its floor. */
    public Grid lowRatios(List<Table> tables) {
        Grid grid = new Grid("Search", "Ratio", "Value", "Floor");
        for (Table table : tables) {
            for (Row row : table.rows()) {
                for (Ratio ratio : table.ratios()) {
                    if (isLow(row, ratio)) {
                        grid.add(
                                row.label(),
                                ratio.label(),
                                pairedRatio(row, ratio),
                                ratio.floor().orElseThrow());
                    }
                }
            }
        }
        return grid;
    }

    private record Loss(String search, Score ours, String peer, Score theirs) {
        double ratio() {
            return ours.value() / theirs.value();
        }
    }

    /** Lists every search in which a peer is faster than one of bitsift's columns, the worst first. Unsteady ones count too. */
    public Grid losses(List<Table> tables) {
        // Several tables may hold the same two cells, and the first of them names the search.
        Map<List<String>, Loss> losses = new LinkedHashMap<>();
        for (Table table : tables) {
            for (Row row : table.rows()) {
                for (Column ours : side(table, "ours")) {
                    String search =
                            row.label() + (ours.equals(table.columns().get(0)) ? "" : " (" + ours.label() + ")");
                    for (Column peer : side(table, "peer")) {
                        Loss loss = new Loss(search, score(row, ours), peer.label(), score(row, peer));
                        if (loss.ratio() < 1) {
                            losses.putIfAbsent(List.of(name(row, ours), name(row, peer)), loss);
                        }
                    }
                }
            }
        }
        Grid grid = new Grid("Search", "bitsift", "Peer", "Its speed", "Ratio", "Beyond the spreads");
        losses.values().stream()
                .sorted(Comparator.comparingDouble(Loss::ratio))
                .forEach(loss -> grid.add(
                        loss.search,
                        shown(loss.ours),
                        loss.peer,
                        shown(loss.theirs),
                        shownRatio(loss.ours, loss.theirs),
                        loss.ours.high() < loss.theirs.low() ? "yes" : "no"));
        return grid;
    }

    private static String name(Row row, Column column) {
        return Table.cell(row, column).orElseThrow().name();
    }

    private static List<Column> side(Table table, String side) {
        return table.columns().stream()
                .filter(column -> side.equals(column.settings().get("show.side")))
                .toList();
    }

    /** Draws a panel for each row, with a bar for each column. */
    public BarChart bars(List<Table> tables) {
        BarChart chart = new BarChart();
        for (Table table : tables) {
            List<Column> ours = side(table, "ours");
            for (Row row : table.rows()) {
                table.columns()
                        .forEach(column ->
                                chart.add(row.label(), column.label(), drawn(row, column), ours.contains(column)));
            }
        }
        return chart;
    }

    /** Draws a panel for each column of a table of word sizes, with a line for each algorithm and engine. */
    public LineChart lines(Table table) {
        // The engine AUTO runs the same code as one of the other two, so its line would only hide theirs.
        boolean named = table.cells().stream().anyMatch(cell -> engine(cell).matches("SCALAR|SIMD"));
        LineChart chart = new LineChart();
        for (Column column : table.columns()) {
            for (Row row : table.rows()) {
                Table.cell(row, column)
                        .filter(cell -> !named || !engine(cell).equals("AUTO"))
                        .ifPresent(cell -> chart.add(
                                column.label(),
                                algorithm(row),
                                engine(cell),
                                Integer.parseInt(cell.setting("k").orElseThrow()),
                                drawn(row, column)));
            }
        }
        return chart;
    }

    /** Returns the algorithm of a row in a table of word sizes, which is the first word of its label. */
    public static String algorithm(Row row) {
        return row.label().split(" ", 2)[0];
    }

    /** Returns the engine of a cell in a table of word sizes. A user's own algorithm has none. */
    public static String engine(Cell cell) {
        return cell.setting("engine").orElse("OWN");
    }
}
