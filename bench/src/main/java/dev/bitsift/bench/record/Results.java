package dev.bitsift.bench.record;

import dev.bitsift.bench.run.Cell;
import dev.bitsift.bench.run.Samples;
import dev.bitsift.bench.run.Scores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The raw record. Its file begins with a line {@code # name: value} for each fact about the run. Each other line has,
 * between tabs, a cell's name, its forks, a figure's name, and the figure's value in every iteration.
 */
final class Results implements Scores {
    private static final String FACT = "# ";

    private final Map<String, String> facts;
    private final Map<String, Samples> cells = new LinkedHashMap<>();

    Results(Map<String, String> facts) {
        this.facts = facts;
    }

    static Results read(Path file) throws IOException {
        if (!Files.exists(file)) {
            throw new IllegalArgumentException(file + ": there is no record yet");
        }
        Results results = new Results(new LinkedHashMap<>());
        for (String line : Files.readAllLines(file)) {
            try {
                results.parse(line);
            } catch (NumberFormatException | IndexOutOfBoundsException e) {
                throw new IllegalArgumentException(file + ": cannot read the line '" + line + "'", e);
            }
        }
        return results;
    }

    private void parse(String line) {
        if (line.startsWith(FACT)) {
            String[] fact = line.substring(FACT.length()).split(": ", 2);
            facts.put(fact[0], fact[1]);
            return;
        }
        String[] fields = line.split("\t", -1);
        cells.computeIfAbsent(fields[0], name -> new Samples(Integer.parseInt(fields[1]), new TreeMap<>()))
                .figures()
                .put(
                        fields[2],
                        Stream.of(fields[3].split(" ", -1)).map(Double::valueOf).toList());
    }

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        facts.forEach((name, value) -> text.append(FACT + name + ": " + value + "\n"));
        cells.forEach((name, samples) -> samples.figures()
                .forEach((figure, values) -> text.append(name + "\t" + samples.forks() + "\t" + figure + "\t"
                        + values.stream().map(Object::toString).collect(Collectors.joining(" ")) + "\n")));
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.writeString(file, text);
    }

    Map<String, String> facts() {
        return facts;
    }

    boolean has(Cell cell) {
        return cells.containsKey(cell.name());
    }

    void put(Cell cell, Samples samples) {
        cells.put(cell.name(), samples);
    }

    @Override
    public Samples samples(Cell cell) {
        return cells.getOrDefault(cell.name(), Samples.NONE);
    }
}
