package dev.bitsift.bench.record;

import dev.bitsift.bench.cases.Cases;
import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.run.Effort;
import dev.bitsift.bench.run.Jvm;
import dev.bitsift.bench.run.Results;
import dev.bitsift.bench.run.Runner;
import dev.bitsift.bench.suites.EffortOptions;
import dev.bitsift.bench.suites.Parts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures what the manual quotes, and writes the manual from it. */
@Command(
        name = "record",
        description =
                "In a clone's root: measures what the manual quotes, keeps the raw results, and writes the manual's"
                        + " tables and charts (11 minutes; needs Hyperscan, git and 1 GiB of disk).",
        footer = "%nWith --smoke it writes to copies in bench-results/record.")
public final class RecordCommand implements Callable<Integer> {
    static final String FILE = "bench/record/results.tsv";

    private static final Effort USUAL = new Effort(3, 40);
    // With two more JVMs, the spread no longer depends on the fastest and the slowest.
    private static final int EXTRA_JVMS = 2;

    private static final Path CLONE = Path.of("").toAbsolutePath();

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "Measure these parts of the kept record again. A part is named as its block in the manual.")
    private List<String> only = List.of();

    @Option(names = "--resume", description = "Measure only what the kept record lacks.")
    private boolean resume;

    @Option(names = "--write", description = "Measure nothing: write the manual again from the kept record.")
    private boolean write;

    @Mixin
    private EffortOptions effortOptions = new EffortOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.exists(CLONE.resolve("docs/performance.md"))) {
            throw new IllegalArgumentException("run this in the root of a clone: there is no docs/performance.md here");
        }
        if (write && (resume || !only.isEmpty())) {
            throw new IllegalArgumentException("--write measures nothing, so it takes neither --resume nor --only");
        }
        Path root = effortOptions.isSmoke() ? copyOfTheManual() : CLONE;
        Path file = root.resolve(FILE);
        RecordFile record = write || resume || !only.isEmpty() ? RecordFile.read(file) : newRecord();
        for (String page : Pages.FILES) {
            // A wrong marker must not show only when all is measured.
            String unused = Pages.filled(root, page, record);
        }
        if (!write) {
            measure(record, file);
        }
        Pages.write(root, record);
        System.err.println("wrote " + String.join(", ", Pages.FILES) + " and the charts in " + root);
        if (!record.lacking().isEmpty()) {
            throw new IOException("the record lacks " + record.lacking().size() + " cells, which --resume measures;"
                    + " the first is " + record.lacking().get(0));
        }
        return 0;
    }

    private RecordFile newRecord() throws IOException, InterruptedException {
        Map<String, String> facts = Facts.now(CLONE);
        if (effortOptions.isSmoke()) {
            facts.put(Facts.CPU, Effort.SMOKE.describe());
        }
        return new RecordFile(facts, new Results());
    }

    private static Path copyOfTheManual() throws IOException {
        Path root = CLONE.resolve("bench-results/record");
        Files.createDirectories(root.resolve("docs"));
        for (String page : Pages.FILES) {
            Files.copy(CLONE.resolve(page), root.resolve(page), StandardCopyOption.REPLACE_EXISTING);
        }
        return root;
    }

    /** Saves after each table and goes on past a failure, so that neither that nor an interrupt loses the rest. */
    private void measure(RecordFile record, Path file) throws IOException, InterruptedException {
        Effort effort = effortOptions.appliedTo(USUAL);
        List<Table> all = Cases.of("record", Map.of("narrower", Jvm.narrowerVectors()));
        List<Table> tables = Parts.chosen(all, List.of(), only);
        if (!effort.isSmoke()) {
            Facts.requireSame(record.facts(), CLONE);
        }
        record.plan(tables, resume);
        Runner runner = new Runner(
                effort,
                record.results(),
                (cell, cause) -> System.err.println("failed " + cell.name() + ": " + cause.getMessage()));
        runner.expect(tables);
        // A cell's JVMs run minutes apart, so that one slow spell of the machine cannot decide its median.
        for (int jvms = 1; jvms <= effort.jvms(); jvms++) {
            for (Table table : tables) {
                runner.measure(table, jvms);
                record.write(file);
            }
        }
        if (!effort.isSmoke()) {
            remeasureUnsteady(tables, runner, record, effort.jvms());
            record.write(file);
        }
    }

    private static void remeasureUnsteady(List<Table> tables, Runner runner, RecordFile record, int jvms)
            throws IOException, InterruptedException {
        Predicate<Cell> unsteady = cell -> record.results().score(cell).isUnsteady();
        List<Cell> cells = tables.stream()
                .flatMap(table -> table.cells().stream())
                .filter(unsteady)
                .toList();
        runner.measure(cells, jvms + EXTRA_JVMS);
        cells.stream()
                .filter(unsteady)
                .map(Cell::name)
                .distinct()
                .forEach(name -> System.err.println("too unsteady to publish: " + name));
    }
}
