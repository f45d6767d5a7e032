package dev.bitsift.bench.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Speeds as horizontal bars from zero, one panel for each input. Each panel has its own linear scale. */
public final class Chart implements Figure {
    private static final int LABEL = 180;
    private static final int BAR = 190;
    private static final int PANEL = LABEL + BAR + 50;
    private static final int ROW = 17;
    private static final int COLUMNS = 3;

    private record Bar(String label, double value, boolean highlighted) {}

    private final Map<String, List<Bar>> panels = new LinkedHashMap<>();

    public void add(String panel, String label, double gigabytesPerSecond, boolean highlighted) {
        if (gigabytesPerSecond > 0) {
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
            svg.text(x, y, "font-weight='bold'", panel.getKey());
            draw(svg, x, y, panel.getValue());
        }
        svg.write(file);
    }

    private static void draw(Svg svg, int x, int top, List<Bar> bars) {
        double fastest = bars.stream().mapToDouble(Bar::value).max().orElseThrow();
        int y = top;
        for (Bar bar : bars) {
            y += ROW;
            int width = (int) Math.max(1, Math.round(BAR * bar.value / fastest));
            svg.text(x - 6, y, "text-anchor='end'", bar.label);
            svg.add(
                    "<rect x='%d' y='%d' width='%d' height='13' fill='%s'/>",
                    x, y - 11, width, bar.highlighted ? "#1f6feb" : "#9aa4af");
            svg.text(x + width + 4, y, "", Table.number(bar.value));
        }
    }
}
