package dev.bitsift.bench.record;

import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.run.Results;
import dev.bitsift.bench.run.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The record as it is kept in its file. The file begins with a line {@code # name: value} for each fact about the run.
 * Every other line is from one JVM. It has the cell's name, and after each tab a figure's name and its value in every
 * iteration. A name alone on its line is a cell that is still to be measured.
 */
record RecordFile(Map<String, String> facts, Results results) {
    private static final String FACT = "# ";

    static RecordFile read(Path file) throws IOException {
        if (!Files.exists(file)) {
            throw new IllegalArgumentException(file + ": there is no record yet");
        }
        RecordFile record = new RecordFile(new LinkedHashMap<>(), new Results());
        for (String line : Files.readAllLines(file)) {
            try {
                record.parse(line);
            } catch (NumberFormatException | IndexOutOfBoundsException e) {
                throw new IllegalArgumentException(file + ": cannot read the line '" + line + "'", e);
            }
        }
        return record;
    }

    private void parse(String line) {
        if (line.startsWith(FACT)) {
            String[] fact = line.substring(FACT.length()).split(": ", 2);
            facts.put(fact[0], fact[1]);
            return;
        }
        String[] fields = line.split("\t", -1);
        results.samples().putIfAbsent(fields[0], new ArrayList<>());
        if (fields.length > 1) {
            results.add(fields[0], Sample.parse(List.of(fields).subList(1, fields.length)));
        }
    }

    void write(Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        facts.forEach((name, value) -> lines.add(FACT + name + ": " + value));
        lines.addAll(lacking());
        results.samples()
                .forEach((cell, samples) ->
                        samples.forEach(sample -> lines.add(cell + "\t" + String.join("\t", sample.format()))));
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.writeString(file, String.join("\n", lines) + "\n");
    }

    /** Notes that the cells of these tables are to be measured. What they had is dropped, unless it is to be kept. */
    void plan(List<Table> tables, boolean keep) {
        for (Table table : tables) {
            for (Cell cell : table.cells()) {
                if (!keep || results.jvms(cell) == 0) {
                    results.samples().put(cell.name(), new ArrayList<>());
                }
            }
        }
    }

    /** Returns the names of the cells that were planned and have no results. */
    List<String> lacking() {
        return results.samples().entrySet().stream()
                .filter(cell -> cell.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
    }
}
