package dev.bitsift.bench.record;

import dev.bitsift.bench.harness.Parts;
import dev.bitsift.bench.harness.Skipped;
import dev.bitsift.bench.run.Cell;
import dev.bitsift.bench.run.Effort;
import dev.bitsift.bench.run.Progress;
import dev.bitsift.bench.run.Scores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures what the manual quotes, and writes the manual from it. */
@Command(
        name = "record",
        description =
                "In a clone's root: measures what the manual quotes, keeps the raw results, and writes the manual's"
                        + " tables and charts (15 minutes; needs Hyperscan, git and 1 GiB of disk).")
public final class RecordCommand implements Callable<Integer> {
    static final String FILE = "bench/record/results.tsv";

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

    @Option(names = "--long", description = "Five JVMs for each cell, and longer iterations.")
    private boolean longer;

    @Option(
            names = "--smoke",
            description = "Run each cell once in this JVM, and write to copies in bench-results/record.")
    private boolean smoke;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.exists(CLONE.resolve("docs/performance.md"))) {
            throw new IllegalArgumentException("run this in the root of a clone: there is no docs/performance.md here");
        }
        if (write && (resume || !only.isEmpty())) {
            throw new IllegalArgumentException("--write measures nothing, so it takes neither --resume nor --only");
        }
        List<Contents.Part> parts = Parts.chosen(Contents.PARTS, Contents.Part::name, only);
        Path root = smoke ? copyOfTheManual() : CLONE;
        Path file = root.resolve(FILE);
        Results results = write || resume || !only.isEmpty() ? Results.read(file) : new Results(Facts.now(CLONE));
        for (String page : Pages.FILES) {
            // A wrong marker must not show only when all is measured.
            String unused = Pages.filled(root, page, results);
        }
        List<String> failures = write ? List.of() : measure(parts, results, file);
        Pages.write(root, results);
        System.err.println("wrote " + String.join(", ", Pages.FILES) + " and the charts in " + root);
        failures.forEach(System.err::println);
        long missing = Contents.PARTS.stream()
                .flatMap(part -> Scores.cellsOf(part.table()).stream())
                .distinct()
                .filter(cell -> !results.has(cell))
                .count();
        if (missing > 0 || !failures.isEmpty()) {
            throw new IOException("the record lacks " + missing + " cells, which --resume measures"
                    + (failures.isEmpty() ? "" : "; " + failures.size() + " failed in this run"));
        }
        return 0;
    }

    private static Path copyOfTheManual() throws IOException {
        Path root = CLONE.resolve("bench-results/record");
        Files.createDirectories(root.resolve("docs"));
        for (String page : Pages.FILES) {
            Files.copy(CLONE.resolve(page), root.resolve(page), StandardCopyOption.REPLACE_EXISTING);
        }
        return root;
    }

    /** Saves after each cell and goes on past a failure, so that neither that nor an interrupt loses the rest. */
    private List<String> measure(List<Contents.Part> parts, Results results, Path file)
            throws IOException, InterruptedException {
        if (!smoke) {
            Facts.requireSame(results.facts(), CLONE);
        }
        Map<Cell, Effort> cells = new LinkedHashMap<>();
        for (Contents.Part part : Contents.PARTS) {
            Effort effort = smoke ? Effort.SMOKE : longer ? part.effort().longer() : part.effort();
            Scores.cellsOf(part.table()).forEach(cell -> cells.putIfAbsent(cell, effort));
        }
        cells.keySet()
                .retainAll(parts.stream()
                        .flatMap(part -> Scores.cellsOf(part.table()).stream())
                        .filter(cell -> !resume || !results.has(cell))
                        .toList());
        Progress progress = new Progress(cells.size());
        List<String> failures = new ArrayList<>();
        for (Map.Entry<Cell, Effort> cell : cells.entrySet()) {
            progress.next(cell.getKey());
            try {
                results.put(cell.getKey(), cell.getKey().measure(cell.getValue()));
            } catch (IOException | Skipped e) {
                failures.add("failed: " + cell.getKey().name() + ": " + e.getMessage());
                System.err.println(failures.get(failures.size() - 1));
                continue;
            }
            results.write(file);
        }
        return failures;
    }
}
