package dev.bitsift.bench.report;

import dev.bitsift.bench.run.Score;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws speeds as horizontal bars with their spreads, in one panel for each search. Each panel has its own linear scale. */
public final class BarChart implements Chart {
    private static final int LABEL = 140;
    private static final int BAR = 140;
    private static final int PANEL = LABEL + BAR + 45;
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
        int height = ROW * (panels.values().stream().mapToInt(List::size).max().orElse(0) + 2);
        Svg svg = new Svg(
                PANEL * Math.max(2, Math.min(COLUMNS, panels.size())),
                40 + height * ((panels.size() + COLUMNS - 1) / COLUMNS),
                title + ": GB/s");
        int index = 0;
        for (Map.Entry<String, List<Bar>> panel : panels.entrySet()) {
            int x = PANEL * (index % COLUMNS) + LABEL;
            int y = 52 + height * (index++ / COLUMNS);
            svg.text(x - LABEL + 10, y, "font-weight='bold'", panel.getKey());
            draw(svg, x, y, panel.getValue());
        }
        svg.write(file);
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
