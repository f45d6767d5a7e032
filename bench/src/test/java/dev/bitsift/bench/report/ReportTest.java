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

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void writesScoresWithTheirErrors() throws Exception {
        Table table = new Table("input", "speed");
        table.add("a,\"b\"", new Score(12.345, 0.26));
        table.add("absent", Score.NONE);
        table.writeCsv(folder.resolve("t.csv"));
        assertThat(Files.readAllLines(folder.resolve("t.csv")))
                .containsExactly("input,speed,speed_error", "\"a,\"\"b\"\"\",12.3,0.260", "absent,-,-");
        assertThat(table.markdown()).contains("| 12.3 ± 0.3 |");
    }

    @Test
    void barsAreInProportionToSpeed() throws Exception {
        Chart chart = new Chart();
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
        assertThat(attributes(svg, "polyline", "points")).endsWith("10,300 136,150");
    }

    private Element drawn(Figure figure) throws Exception {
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
