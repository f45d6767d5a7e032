package dev.bitsift.bench.suites;

import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.report.Chart;
import dev.bitsift.bench.report.Grid;
import dev.bitsift.bench.run.Effort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The folder in which a suite writes its CSV and chart. */
final class Output {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Folder for the CSV and the chart (default: bench-results).")
    private Path folder = Path.of("bench-results");

    /** A suite calls this first, so that a bad folder does not cost a whole run. */
    void prepare() {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new IllegalArgumentException(folder + ": cannot make this folder for the results", e);
        }
    }

    /** A smoke run writes files of its own, so that it neither replaces real results nor passes for them. */
    void write(String suite, Effort effort, Grid csv, Chart chart) throws IOException {
        String name = effort.isSmoke() ? suite + "-smoke" : suite;
        csv.writeCsv(folder.resolve(name + ".csv"));
        chart.write(effort.isSmoke() ? effort.describe() : Finders.platform(), folder.resolve(name + ".svg"));
        System.err.println("wrote " + folder.resolve(name + ".csv") + " and " + folder.resolve(name + ".svg"));
    }
}
