package dev.bitsift.bench.tables;

import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Jmh;
import dev.bitsift.bench.run.Scores;
import java.util.List;

/** A cell, and what a table calls it. */
public record Named(String name, Jmh cell) {
    public static Table list(String corner, String unit, List<Named> rows, Scores scores) {
        Table table = new Table(corner, unit);
        rows.forEach(row -> table.add(row.name, scores.of(row.cell)));
        return table;
    }
}
