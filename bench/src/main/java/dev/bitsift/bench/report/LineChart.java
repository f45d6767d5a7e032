package dev.bitsift.bench.report;

import dev.bitsift.bench.run.Score;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Draws speed against k, in one panel for each input. An algorithm has a colour and an engine has a dash. All panels share one
 * log scale, since the speeds lie hundreds of times apart.
 */
public final class LineChart implements Chart {
    // A colour or a dash means the same in every chart, so that charts of different runs can be compared.
    private static final Map<String, String> COLOURS = Map.of(
            "default", "#767676", "NAIVE", "#009e73", "HASH", "#d55e00", "SKIP", "#0072b2", "BOYER_MOORE", "#cc79a7");
    private static final List<String> SPARE_COLOURS =
            List.of("#e69f00", "#56b4e9", "#000000", "#882255", "#999933", "#6f42c1", "#8c564b");
    private static final Map<String, String> DASHES =
            Map.of("SCALAR", "7 4", "SIMD", "none", "PLAIN", "2 3", "AUTO", "14 4", "OWN", "9 3 2 3");
    private static final List<Integer> WORD_SIZES = List.of(8, 16, 32, 64);
    private static final int PAGE = 900;
    private static final int HEIGHT = 300;
    private static final int MARGIN = 50;
    private static final int COLUMNS = 4;
    private static final int LEGEND_TOP = Svg.HEAD + 12;
    private static final int LEGEND_LINE = 20;
    private static final int KEY_WIDTH = 41;
    // The file names no font, so this allows for wide capitals.
    private static final int LETTER_WIDTH = 9;

    private record Point(String panel, String algorithm, String engine, int k, Score speed) {
        double value() {
            return speed.value();
        }
    }

    private final List<Point> points = new ArrayList<>();

    /** An algorithm that has no word size is given with k = 0, and is drawn as a level line. */
    public void add(String panel, String algorithm, String engine, int k, Score gigabytesPerSecond) {
        if (gigabytesPerSecond.value() > 0) {
            points.add(new Point(panel, algorithm, engine, k, gigabytesPerSecond));
        }
    }

    @Override
    public void write(String title, Path file) throws IOException {
        List<String> panels = all(Point::panel);
        List<Key> legend = legend();
        int top = legend.stream().mapToInt(Key::y).max().orElse(LEGEND_TOP) + 2 * LEGEND_LINE;
        Svg svg = new Svg(
                PAGE + 20,
                top - Svg.HEAD + (HEIGHT + MARGIN) * ((panels.size() + COLUMNS - 1) / COLUMNS),
                title,
                "GB/s (log scale) against the word size k. A line with no dots is an algorithm that has no k.");
        legend.forEach(key -> drawKey(svg, key));
        for (int i = 0; i < panels.size(); i++) {
            svg.add(
                    "<g transform='translate(%d %d)'>",
                    MARGIN + (width() + MARGIN) * (i % COLUMNS), top + (HEIGHT + MARGIN) * (i / COLUMNS));
            svg.text(0, -10, "font-weight='bold'", panels.get(i));
            drawAxes(svg);
            for (String algorithm : all(Point::algorithm)) {
                for (String engine : all(Point::engine)) {
                    drawLine(svg, panels.get(i), algorithm, engine);
                }
            }
            svg.add("</g>");
        }
        svg.write(file);
    }

    /** One entry of the legend, at its place on the page. */
    private record Key(int x, int y, String colour, String dash, String name) {}

    /** Lays out the algorithms and then the engines. Each group starts a new line, and wraps at the page's edge. */
    private List<Key> legend() {
        List<Key> keys = new ArrayList<>();
        int y = LEGEND_TOP;
        for (boolean engines : List.of(false, true)) {
            int x = 10;
            for (String name : all(engines ? Point::engine : Point::algorithm)) {
                int width = KEY_WIDTH + LETTER_WIDTH * name.length() + 15;
                if (x > 10 && x + width > PAGE) {
                    x = 10;
                    y += LEGEND_LINE;
                }
                keys.add(new Key(x, y, engines ? "black" : colour(name), engines ? dash(name) : "none", name));
                x += width;
            }
            y += LEGEND_LINE;
        }
        return keys;
    }

    private static void drawKey(Svg svg, Key key) {
        stroke(svg, key.x + "," + key.y + " " + (key.x + KEY_WIDTH - 5) + "," + key.y, key.colour, key.dash);
        svg.text(key.x + KEY_WIDTH, key.y + 4, "", key.name);
    }

    private void drawAxes(Svg svg) {
        for (int power = lowestPower(); power <= highestPower(); power++) {
            int y = y(Math.pow(10, power));
            svg.add("<path d='M0 %dh%d' stroke='#dddddd'/>", y, width());
            svg.text(
                    -6,
                    y + 4,
                    "text-anchor='end'",
                    BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString());
        }
        WORD_SIZES.forEach(k -> svg.text(x(k), HEIGHT + 16, "text-anchor='middle'", "k = " + k));
    }

    private void drawLine(Svg svg, String panel, String algorithm, String engine) {
        List<Point> line = points.stream()
                .filter(p -> p.panel.equals(panel) && p.algorithm.equals(algorithm) && p.engine.equals(engine))
                .sorted((a, b) -> Integer.compare(a.k, b.k))
                .toList();
        if (line.isEmpty()) {
            return;
        }
        if (line.get(0).k == 0) {
            int y = y(line.get(0).value());
            stroke(svg, x(8) + "," + y + " " + x(64) + "," + y, colour(algorithm), dash(engine));
            return;
        }
        String corners = line.stream().map(p -> x(p.k) + "," + y(p.value())).collect(Collectors.joining(" "));
        stroke(svg, corners, colour(algorithm), dash(engine));
        for (Point p : line) {
            svg.add("<circle cx='%d' cy='%d' r='3' fill='%s'/>", x(p.k), y(p.value()), colour(algorithm));
            svg.add(
                    "<path d='M%d %dV%d' stroke='%s' opacity='0.5'/>",
                    x(p.k), y(p.speed.low()), y(p.speed.high()), colour(algorithm));
        }
    }

    private static void stroke(Svg svg, String corners, String colour, String dash) {
        svg.add(
                "<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
                corners, colour, dash);
    }

    /** A user's algorithm gets a spare colour by its name, or the next free one if another algorithm has that. */
    private String colour(String algorithm) {
        Map<String, String> colours = new HashMap<>(COLOURS);
        for (String name : new TreeSet<>(all(Point::algorithm))) {
            List<String> spare = new ArrayList<>(SPARE_COLOURS);
            Collections.rotate(spare, name.hashCode());
            String free = spare.stream()
                    .filter(colour -> !colours.containsValue(colour))
                    .findFirst()
                    .orElse(spare.get(0));
            colours.putIfAbsent(name, free);
        }
        return Objects.requireNonNull(colours.get(algorithm));
    }

    private static String dash(String engine) {
        return DASHES.getOrDefault(engine, "none");
    }

    private int width() {
        return PAGE / Math.max(1, Math.min(COLUMNS, all(Point::panel).size())) - MARGIN;
    }

    /** Spaces k = 8 to 64 evenly by its logarithm. */
    private int x(int k) {
        return 10 + (width() - 20) * (Integer.numberOfTrailingZeros(k) - 3) / 3;
    }

    private int y(double value) {
        double share = (highestPower() - Math.log10(value)) / (highestPower() - lowestPower());
        return (int) Math.round(HEIGHT * Math.max(0, Math.min(1, share)));
    }

    private int lowestPower() {
        return (int) Math.floor(
                Math.log10(points.stream().mapToDouble(Point::value).min().orElse(1)));
    }

    private int highestPower() {
        return (int) Math.floor(Math.log10(
                        points.stream().mapToDouble(Point::value).max().orElse(1)))
                + 1;
    }

    /** Returns a property's distinct values, in the order in which they were first added. */
    private <T> List<T> all(Function<Point, T> property) {
        return points.stream().map(property).distinct().toList();
    }
}
