package dev.bitsift.bench.report;

import dev.bitsift.bench.run.Score;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Speed against k, one panel for each input. An algorithm has a colour and an engine has a dash. All panels share one
 * log scale, since the speeds lie hundreds of times apart.
 */
public final class LineChart implements Figure {
    private static final List<String> COLOURS =
            List.of("#767676", "#009e73", "#d55e00", "#0072b2", "#cc79a7", "#e69f00", "#56b4e9", "#000000");
    private static final List<String> DASHES = List.of("7 4", "none", "2 3", "9 3 2 3");
    private static final int PAGE = 900;
    private static final int HEIGHT = 300;
    private static final int MARGIN = 50;
    private static final int TOP = 105;
    private static final int COLUMNS = 4;
    private static final int LEGEND_ENTRY = 145;

    private record Point(String panel, String algorithm, String engine, int k, Score speed) {
        double value() {
            return speed.value();
        }
    }

    private final List<Point> points = new ArrayList<>();

    public void add(String panel, String algorithm, String engine, int k, Score gigabytesPerSecond) {
        if (gigabytesPerSecond.value() > 0) {
            points.add(new Point(panel, algorithm, engine, k, gigabytesPerSecond));
        }
    }

    @Override
    public void write(String title, Path file) throws IOException {
        List<String> panels = all(Point::panel);
        Svg svg = new Svg(
                PAGE + 20,
                TOP + (HEIGHT + MARGIN) * ((panels.size() + COLUMNS - 1) / COLUMNS),
                title + ": GB/s (log scale) against the word size k");
        drawLegend(svg);
        for (int i = 0; i < panels.size(); i++) {
            svg.add(
                    "<g transform='translate(%d %d)'>",
                    MARGIN + (width() + MARGIN) * (i % COLUMNS), TOP + (HEIGHT + MARGIN) * (i / COLUMNS));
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

    private void drawLegend(Svg svg) {
        int x = 10;
        for (String algorithm : all(Point::algorithm)) {
            drawKey(svg, x, 45, colour(algorithm), "none", algorithm);
            x += LEGEND_ENTRY;
        }
        x = 10;
        for (String engine : all(Point::engine)) {
            drawKey(svg, x, 65, "black", dash(engine), engine);
            x += LEGEND_ENTRY;
        }
    }

    private static void drawKey(Svg svg, int x, int y, String colour, String dash, String name) {
        stroke(svg, x + "," + y + " " + (x + 26) + "," + y, colour, dash);
        svg.text(x + 31, y + 4, "", name);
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
        all(Point::k).forEach(k -> svg.text(x(k), HEIGHT + 16, "text-anchor='middle'", "k = " + k));
    }

    private void drawLine(Svg svg, String panel, String algorithm, String engine) {
        List<Point> line = points.stream()
                .filter(p -> p.panel.equals(panel) && p.algorithm.equals(algorithm) && p.engine.equals(engine))
                .sorted((a, b) -> Integer.compare(a.k, b.k))
                .toList();
        if (!line.isEmpty()) {
            String corners = line.stream().map(p -> x(p.k) + "," + y(p.value())).collect(Collectors.joining(" "));
            stroke(svg, corners, colour(algorithm), dash(engine));
            for (Point p : line) {
                svg.add("<circle cx='%d' cy='%d' r='3' fill='%s'/>", x(p.k), y(p.value()), colour(algorithm));
                svg.add(
                        "<path d='M%d %dV%d' stroke='%s' opacity='0.5'/>",
                        x(p.k), y(p.speed.low()), y(p.speed.high()), colour(algorithm));
            }
        }
    }

    private static void stroke(Svg svg, String corners, String colour, String dash) {
        svg.add(
                "<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
                corners, colour, dash);
    }

    private String colour(String algorithm) {
        return COLOURS.get(all(Point::algorithm).indexOf(algorithm) % COLOURS.size());
    }

    private String dash(String engine) {
        return DASHES.get(all(Point::engine).indexOf(engine) % DASHES.size());
    }

    private int width() {
        return PAGE / Math.max(2, Math.min(COLUMNS, all(Point::panel).size())) - MARGIN;
    }

    /** k = 8 to 64, evenly by its logarithm. */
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

    /** In the order in which they were first added. */
    private <T> List<T> all(Function<Point, T> property) {
        return points.stream().map(property).distinct().toList();
    }
}
