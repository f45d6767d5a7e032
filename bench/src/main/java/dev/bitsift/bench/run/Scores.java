package dev.bitsift.bench.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Where a table gets its figures: from a run, or from the record. */
@FunctionalInterface
public interface Scores {
    Samples samples(Cell cell);

    default Score of(Cell cell) {
        return of(cell, Samples.SCORE);
    }

    default Score of(Cell cell, String figure) {
        return samples(cell).score(figure);
    }

    /** The cells that a table asks for, so that no table has to list them twice. */
    static List<Cell> cellsOf(Function<Scores, ?> table) {
        List<Cell> cells = new ArrayList<>();
        Object unused = table.apply(cell -> {
            cells.add(cell);
            return Samples.NONE;
        });
        return cells.stream().distinct().toList();
    }
}
