package dev.bitsift.bench.record;

import dev.bitsift.bench.cases.Cases;
import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.run.Effort;
import dev.bitsift.bench.run.Jvm;
import dev.bitsift.bench.run.Results;
import dev.bitsift.bench.run.Runner;
import dev.bitsift.bench.run.Score;
import dev.bitsift.bench.suites.EffortOptions;
import dev.bitsift.bench.suites.Parts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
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
                        + " tables and charts (up to 14 minutes; needs Hyperscan, git and 1 GiB of disk).",
        footer = "%nWith --smoke it writes to copies in bench-results/record.")
public final class RecordCommand implements Callable<Integer> {
    static final String FILE = "bench/record/results.tsv";

    private static final Effort USUAL = new Effort(3, 40);

    /** Gives the rows that have a doubtful figure this many JVMs more than the others. */
    private record Retry(Predicate<Score> doubtful, int more) {}

    // JVMs are added in pairs, since the spread of five no longer depends on the fastest and the slowest, and that of
    // four does. The most urgent rows come first, because time may run out.
    private static final List<Retry> RETRIES = List.of(
            new Retry(Score::isUnsteady, 2),
            new Retry(Score::isNoisy, 2),
            new Retry(Score::isUnsteady, 4),
            new Retry(Score::isUnsteady, 6));

    // No table is retried after this time, so that the command ends within 14 minutes.
    private static final Duration PATIENCE = Duration.ofMinutes(12);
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
        Instant deadline = Instant.now().plus(PATIENCE);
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
            for (Retry retry : RETRIES) {
                for (Table table : tables) {
                    if (Instant.now().isBefore(deadline)) {
                        runner.measure(rowsWith(retry.doubtful, table, record.results()), effort.jvms() + retry.more);
                        record.write(file);
                    }
                }
            }
            reportUnsteady(tables, record.results());
        }
    }

    /** Whole rows are measured again, so that the figures which a ratio compares still meet the same noise. */
    private static Table rowsWith(Predicate<Score> doubtful, Table table, Results results) {
        return table.withRows(
                row -> table.cells(row).stream().map(results::score).anyMatch(doubtful));
    }

    private static void reportUnsteady(List<Table> tables, Results results) {
        tables.stream()
                .flatMap(table -> table.cells().stream())
                .filter(cell -> results.score(cell).isUnsteady())
                .map(Cell::name)
                .distinct()
                .forEach(name -> System.err.println("too unsteady to publish: " + name));
    }
}
