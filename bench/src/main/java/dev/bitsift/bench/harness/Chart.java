package dev.bitsift.bench.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Speeds as an SVG of horizontal bars on a log scale, one panel for each input. Needs no fonts or graphics library. */
public final class Chart {
    private static final int LABEL = 170;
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

    public void write(String title, Path file) throws IOException {
        double[] logs = panels.values().stream()
                .flatMap(List::stream)
                .mapToDouble(bar -> Math.log10(bar.value))
                .sorted()
                .toArray();
        double low = logs.length == 0 ? 0 : Math.floor(logs[0] - 0.1);
        double high = logs.length == 0 ? 1 : logs[logs.length - 1];
        int height = ROW * (panels.values().stream().mapToInt(List::size).max().orElse(0) + 2);
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                """
                <svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>
                <rect width='100%%' height='100%%' fill='white'/>
                """,
                PANEL * Math.max(2, Math.min(COLUMNS, panels.size())),
                40 + height * ((panels.size() + COLUMNS - 1) / COLUMNS)));
        text(svg, 10, 22, "font-size='15'", title + ": GB/s, log scale");
        int index = 0;
        for (Map.Entry<String, List<Bar>> panel : panels.entrySet()) {
            int x = PANEL * (index % COLUMNS) + LABEL;
            int y = 52 + height * (index++ / COLUMNS);
            text(svg, x, y, "font-weight='bold'", panel.getKey());
            for (Bar bar : panel.getValue()) {
                y += ROW;
                int width = (int) (BAR * (Math.log10(bar.value) - low) / (high - low));
                text(svg, x - 6, y, "text-anchor='end'", bar.label);
                svg.append(String.format(
                        Locale.ROOT,
                        "<rect x='%d' y='%d' width='%d' height='13' fill='%s'/>\n",
                        x,
                        y - 11,
                        width,
                        bar.highlighted ? "#1f6feb" : "#9aa4af"));
                text(svg, x + width + 4, y, "", Table.number(bar.value));
            }
        }
        Files.writeString(file, svg.append("</svg>\n"));
    }

    private static void text(StringBuilder svg, int x, int y, String style, String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
        svg.append("<text x='" + x + "' y='" + y + "' " + style + ">" + escaped + "</text>\n");
    }
}
