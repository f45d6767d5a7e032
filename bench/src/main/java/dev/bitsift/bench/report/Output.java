package dev.bitsift.bench.report;

import dev.bitsift.bench.harness.Finders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where a suite writes its CSV and chart. */
public final class Output {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Folder for the CSV and the chart (default: bench-results).")
    private Path folder = Path.of("bench-results");

    /** Called first, so that a bad folder does not cost a whole run. */
    public void prepare() {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new IllegalArgumentException(folder + ": cannot make this folder for the results", e);
        }
    }

    public void write(String name, Table table, Figure chart) throws IOException {
        table.writeCsv(folder.resolve(name + ".csv"));
        chart.write(Finders.platform(), folder.resolve(name + ".svg"));
        System.err.println("wrote " + folder.resolve(name + ".csv") + " and " + folder.resolve(name + ".svg"));
    }
}
