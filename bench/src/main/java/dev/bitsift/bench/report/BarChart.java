package dev.bitsift.bench.report;

import dev.bitsift.bench.run.Score;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Draws speeds as horizontal bars with their spreads, in one panel for each search. Each panel has its own linear scale. */
public final class BarChart implements Chart {
    private static final int LABEL = 140;
    private static final int BAR = 140;
    private static final int PANEL = LABEL + BAR + 55;
    private static final int ROW = 17;
    private static final int COLUMNS = 3;

    private record Bar(String label, Score speed, boolean highlighted) {}

    private final Map<String, List<Bar>> panels = new LinkedHashMap<>();

    public void add(String panel, String label, Score gigabytesPerSecond, boolean highlighted) {
        if (gigabytesPerSecond.value() > 0) {
            panels.computeIfAbsent(panel, name -> new ArrayList<>())
                    .add(new Bar(label, gigabytesPerSecond, highlighted));
        }
    }

    @Override
    public void write(String title, Path file) throws IOException {
        List<String> names = List.copyOf(panels.keySet());
        int height = IntStream.iterate(0, first -> first < names.size(), first -> first + COLUMNS)
                .map(this::bandHeight)
                .sum();
        Svg svg = new Svg(
                PANEL * Math.max(2, Math.min(COLUMNS, names.size())),
                height,
                title,
                "GB/s. Each panel has its own scale, and a black line shows the spread.");
        int y = Svg.HEAD + ROW;
        for (int i = 0; i < names.size(); i++) {
            int left = PANEL * (i % COLUMNS);
            svg.text(left + 10, y, "font-weight='bold'", names.get(i));
            draw(svg, left + LABEL, y, Objects.requireNonNull(panels.get(names.get(i))));
            if ((i + 1) % COLUMNS == 0) {
                y += bandHeight(i + 1 - COLUMNS);
            }
        }
        svg.write(file);
    }

    /** Returns the height of the panels that stand side by side, from the one with this index. */
    private int bandHeight(int first) {
        return ROW
                * (2
                        + panels.values().stream()
                                .skip(first)
                                .limit(COLUMNS)
                                .mapToInt(List::size)
                                .max()
                                .orElse(0));
    }

    private static void draw(Svg svg, int x, int top, List<Bar> bars) {
        double end = bars.stream().mapToDouble(bar -> bar.speed.high()).max().orElseThrow();
        int y = top;
        for (Bar bar : bars) {
            y += ROW;
            svg.text(x - 6, y, "text-anchor='end'", bar.label);
            svg.add(
                    "<rect x='%d' y='%d' width='%d' height='13' fill='%s'/>",
                    x, y - 11, width(bar.speed.value(), end), bar.highlighted ? "#1f6feb" : "#9aa4af");
            int high = x + width(bar.speed.high(), end);
            svg.add("<path d='M%d %dH%d' stroke='black'/>", x + width(bar.speed.low(), end), y - 4, high);
            svg.text(high + 4, y, "", Grid.number(bar.speed.value()));
        }
    }

    private static int width(double value, double end) {
        return (int) Math.max(1, Math.round(BAR * value / end));
    }
}
