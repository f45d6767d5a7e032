package dev.bitsift.bench.suites;

import dev.bitsift.bench.cases.Cases;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.report.Grid;
import dev.bitsift.bench.report.Report;
import dev.bitsift.bench.run.Effort;
import dev.bitsift.bench.run.Results;
import dev.bitsift.bench.run.Runner;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that measures the tables which bear its name in {@code cases.txt}, and prints each as soon as it is full. */
public abstract class Suite implements Callable<Integer> {
    @Option(names = "--only", split = ",", paramLabel = "PART", description = "Measure only these parts.")
    List<String> only = List.of();

    @Option(
            names = "--rows",
            paramLabel = "TEXT",
            description = "Measure only the rows whose label holds TEXT; repeats.")
    private List<String> rows = List.of();

    @Mixin
    private EffortOptions effortOptions = new EffortOptions();

    /** Returns the values that the options give to variables of {@code cases.txt}, and refuses bad options. */
    Map<String, List<?>> variables() throws IOException, InterruptedException {
        return Map.of();
    }

    List<Table> tables() throws IOException, InterruptedException {
        return Cases.of(getClass().getAnnotation(Command.class).name(), variables());
    }

    /** Returns the names of the parts that are no tables, and that {@link #after} runs. */
    List<String> otherParts() {
        return List.of();
    }

    Effort usualEffort() {
        return new Effort(1, 100);
    }

    final Effort effort() {
        return effortOptions.appliedTo(usualEffort());
    }

    /** Runs when the options have been accepted, before anything is measured. */
    void before() throws IOException, InterruptedException {}

    /** Runs when the tables have been printed. */
    void after(List<Table> tables, Runner runner, Report report) throws IOException, InterruptedException {}

    @Override
    public final Integer call() throws IOException, InterruptedException {
        String heading = Finders.platform() + "; " + effort().describe();
        List<Table> tables = chosenTables();
        before();
        System.out.println(heading);
        Report report = new Report(new Results(), false);
        Runner runner = new Runner(effort(), report.results(), (cell, cause) -> {
            throw new IOException(cell.name() + ": " + cause.getMessage(), cause);
        });
        runner.expect(tables);
        for (Table table : tables) {
            runner.measure(table, effort().jvms());
            print(table.title(), report.grid(table));
        }
        after(tables, runner, report);
        return 0;
    }

    private List<Table> chosenTables() throws IOException, InterruptedException {
        List<Table> tables = Parts.chosen(tables(), otherParts(), only).stream()
                .map(table ->
                        table.withRows(row -> rows.isEmpty() || rows.stream().anyMatch(row.label()::contains)))
                .filter(table -> !table.rows().isEmpty())
                .toList();
        if (tables.isEmpty() && !rows.isEmpty()) {
            throw new IllegalArgumentException("--rows: no label holds '" + String.join("' or '", rows) + "'");
        }
        return tables;
    }

    static void print(String title, Grid grid) {
        System.out.printf("%n%s%n%n%s", title, grid.markdown());
    }

    /** Prints the ratios that are below their floors, or says that there are none. */
    static void printLowRatios(String title, String ifNone, Grid low) {
        if (low.isEmpty()) {
            System.out.printf("%n%s%n", ifNone);
        } else {
            print(title, low);
        }
    }
}
