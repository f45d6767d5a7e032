package dev.bitsift.bench.run;

import dev.bitsift.bench.cases.Cell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Everything that a run has measured.
 *
 * @param samples for each cell's name, one sample for each JVM that measured it
 */
public record Results(Map<String, List<Sample>> samples) {
    public Results() {
        this(new LinkedHashMap<>());
    }

    public void add(String cell, Sample sample) {
        samples.computeIfAbsent(cell, name -> new ArrayList<>()).add(sample);
    }

    public int jvms(Cell cell) {
        return samples.getOrDefault(cell.name(), List.of()).size();
    }

    public Score score(Cell cell) {
        return Score.ofJvms(iterations(cell));
    }

    /**
     * Divides each iteration of one cell by the same iteration of the other. The runner times those two back to back,
     * so a slow moment of the machine affects both and cancels out.
     */
    public Score pairedRatio(Cell dividend, Cell divisor) {
        List<List<Double>> above = iterations(dividend);
        List<List<Double>> below = iterations(divisor);
        return Score.ofJvms(IntStream.range(0, Math.min(above.size(), below.size()))
                .mapToObj(jvm -> quotients(above.get(jvm), below.get(jvm)))
                .toList());
    }

    private static List<Double> quotients(List<Double> above, List<Double> below) {
        return IntStream.range(0, Math.min(above.size(), below.size()))
                .mapToObj(i -> above.get(i) / below.get(i))
                .toList();
    }

    /** Returns, for each JVM, the values of the figure that the cell shows. */
    private List<List<Double>> iterations(Cell cell) {
        String figure = cell.setting("show.figure").orElse(Sample.SCORE);
        return samples.getOrDefault(cell.name(), List.of()).stream()
                .map(sample -> sample.figures().getOrDefault(figure, List.of()).stream()
                        .map(value -> inShownUnit(cell, value))
                        .toList())
                .toList();
    }

    private static double inShownUnit(Cell cell, double value) {
        double scaled = value * Double.parseDouble(cell.setting("show.times").orElse("1"));
        return cell.setting("show.decimals")
                .map(decimals -> Math.pow(10, Integer.parseInt(decimals)))
                .map(power -> Math.rint(scaled * power) / power)
                .orElse(scaled);
    }
}
