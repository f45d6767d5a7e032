package dev.bitsift.bench.suites;

import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Skipped;
import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Cell;
import dev.bitsift.bench.run.Effort;
import dev.bitsift.bench.run.Progress;
import dev.bitsift.bench.run.Samples;
import dev.bitsift.bench.run.Scores;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** Measures the cells of some tables, and prints each table as soon as it is full. */
public abstract class Suite implements Callable<Integer> {
    record Sheet(String title, Function<Scores, Table> table) {}

    @Option(names = "--long", description = "Five JVMs for each cell and longer iterations, for figures to publish.")
    private boolean longer;

    @Option(
            names = "--smoke",
            description = "Run each cell once, in this JVM. The counts are checked; the figures mean nothing.")
    boolean smoke;

    /** Refuses bad options too, before any time is spent. */
    abstract List<Sheet> sheets() throws IOException;

    Effort usualEffort() {
        return Effort.USUAL;
    }

    void before() {}

    void after(Scores scores) throws IOException {}

    static List<Cell> cells(List<Sheet> sheets) {
        return sheets.stream()
                .flatMap(sheet -> Scores.cellsOf(sheet.table).stream())
                .distinct()
                .toList();
    }

    @Override
    public final Integer call() throws IOException, InterruptedException {
        String platform = Finders.platform();
        List<Sheet> sheets = sheets();
        before();
        Effort effort = smoke ? Effort.SMOKE : longer ? usualEffort().longer() : usualEffort();
        System.out.println(platform + "; " + (smoke ? "a smoke run, whose figures mean nothing" : effort.describe()));
        Progress progress = new Progress(cells(sheets).size());
        Map<Cell, Samples> results = new HashMap<>();
        Scores scores = cell -> results.getOrDefault(cell, Samples.NONE);
        for (Sheet sheet : sheets) {
            for (Cell cell : Scores.cellsOf(sheet.table)) {
                if (!results.containsKey(cell)) {
                    progress.next(cell);
                    results.put(cell, measure(cell, effort));
                }
            }
            print(sheet.title, sheet.table.apply(scores));
        }
        after(scores);
        return 0;
    }

    private static Samples measure(Cell cell, Effort effort) throws IOException, InterruptedException {
        try {
            return cell.measure(effort);
        } catch (Skipped skipped) {
            System.err.println(skipped);
            return Samples.NONE;
        }
    }

    static void print(String title, Table table) {
        System.out.printf("%n%s%n%n%s", title, table.markdown());
    }
}
