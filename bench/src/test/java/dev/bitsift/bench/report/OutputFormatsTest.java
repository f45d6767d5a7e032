package dev.bitsift.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.bench.run.Score;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class OutputFormatsTest {
    @TempDir
    Path folder;

    @Test
    void writesScoresWithTheirSpreads() throws Exception {
        Grid table = new Grid("input", "speed");
        table.add("a,\"b\"", new Score(12.345, 0.26));
        table.add("absent", Score.NONE);
        table.writeCsv(folder.resolve("t.csv"));
        assertThat(Files.readAllLines(folder.resolve("t.csv")))
                .containsExactly("input,speed,speed_error", "\"a,\"\"b\"\"\",12.3,0.260", "absent,-,-");
        assertThat(table.markdown()).contains("| 12.3 ± 0.3 |");
    }

    @Test
    void barsAreInProportionToSpeed() throws Exception {
        BarChart chart = new BarChart();
        chart.add("<file> & m", "ours", new Score(12.345, Double.NaN), true);
        chart.add("<file> & m", "theirs", new Score(1.2345, Double.NaN), false);
        Element svg = drawn(chart);
        assertThat(svg.getTextContent()).contains("<file> & m", "12.3");
        assertThat(attributes(svg, "rect", "width")).containsExactly("100%", "140", "14");
    }

    @Test
    void aLineRisesWithSpeedAndSkipsWhatWasNotRun() throws Exception {
        LineChart chart = new LineChart();
        chart.add("<file> & m", "Skip", "scalar", 16, new Score(10, 1));
        chart.add("<file> & m", "Skip", "scalar", 8, new Score(1, 2));
        chart.add("<file> & m", "Skip", "scalar", 64, Score.NONE);
        Element svg = drawn(chart);
        assertThat(svg.getTextContent()).contains("<file> & m", "Skip", "scalar", "100");
        assertThat(attributes(svg, "polyline", "points")).endsWith("10,300 286,150");
    }

    @Test
    void anAlgorithmWithNoWordSizeIsALevelLineWithNoDots() throws Exception {
        LineChart chart = new LineChart();
        chart.add("m", "default", "SIMD", 0, new Score(1, 0));
        Element svg = drawn(chart);
        assertThat(attributes(svg, "polyline", "points")).endsWith("10,300 840,300");
        assertThat(attributes(svg, "circle", "cx")).isEmpty();
    }

    @Test
    void aColourAndADashMeanTheSameInEveryChart() throws Exception {
        LineChart alone = new LineChart();
        alone.add("m", "SKIP", "SIMD", 8, new Score(1, 0));
        LineChart second = new LineChart();
        second.add("m", "HASH", "SCALAR", 8, new Score(1, 0));
        second.add("m", "SKIP", "SIMD", 8, new Score(1, 0));
        for (String style : List.of("stroke", "stroke-dasharray")) {
            List<String> one = attributes(drawn(alone), "polyline", style);
            List<String> two = attributes(drawn(second), "polyline", style);
            assertThat(two.get(two.size() - 1)).isEqualTo(one.get(one.size() - 1));
            assertThat(two.get(two.size() - 2)).isNotEqualTo(one.get(one.size() - 1));
        }
    }

    @Test
    void aLongLegendFitsThePageAndTellsItsLinesApart() throws Exception {
        List<String> names = List.of(
                "BackwardNondeterministicDawgMatching", "Aa", "BB", "default", "NAIVE", "HASH", "SKIP", "BOYER_MOORE");
        LineChart chart = new LineChart();
        names.forEach(name -> chart.add("m", name, "SCALAR", 8, new Score(1, 0)));
        Element svg = drawn(chart);
        List<String> xs = attributes(svg, "text", "x");
        List<String> ys = attributes(svg, "text", "y");
        // The title and the caption are the first texts, and a letter is about seven pixels wide.
        for (int i = 2; i < 2 + names.size(); i++) {
            int end = Integer.parseInt(xs.get(i)) + 7 * names.get(i - 2).length();
            String limit = ys.get(i).equals(ys.get(i + 1)) ? xs.get(i + 1) : svg.getAttribute("width");
            assertThat(end).as(names.get(i - 2)).isLessThan(Integer.parseInt(limit));
        }
        assertThat(attributes(svg, "circle", "fill")).doesNotHaveDuplicates();
    }

    private Element drawn(Chart figure) throws Exception {
        Path file = folder.resolve("t.svg");
        figure.write("title", file);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    private static List<String> attributes(Element svg, String tag, String name) {
        NodeList elements = svg.getElementsByTagName(tag);
        return IntStream.range(0, elements.getLength())
                .mapToObj(i -> ((Element) elements.item(i)).getAttribute(name))
                .toList();
    }
}
