package dev.bitsift.bench.harness;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitsift.bench.peers.ShiftRegister;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class HarnessTest {
    @TempDir
    Path folder;

    @Test
    void aWrongCountStopsABenchmark() {
        assertThatThrownBy(() -> Stopwatch.best("peer", 3, 1, () -> 2)).hasMessage("peer gave 2, but 3 is right");
    }

    @Test
    void aRaceChecksEveryPatternsCount() {
        Race race = new Race(new Workload("ones", new byte[] {-1}), List.of("1111", "0"));
        race.enter("constant", pattern -> () -> 5);
        assertThatThrownBy(race::run).hasMessage("constant gave 5, but 0 is right");
    }

    @Test
    void patternsAreEnoughToReadTheDistinctBytes() {
        assertThat(Workload.random(50, Workload.DEFAULT_BYTES, 1).enoughPatterns(32, 1))
                .hasSize(24);
        assertThat(Workload.random(50, Workload.DISTINCT_BYTES, 1).enoughPatterns(32, 1))
                .hasSize(2);
    }

    @Test
    void aPlantedPatternIsFound() {
        String sync = Finders.binary("0x1ACFFC1D");
        assertThat(new ShiftRegister(sync)
                        .count(Workload.random(50, 100_000, 1)
                                .plant(List.of(sync))
                                .bytes()))
                .isEqualTo(16);
    }

    @Test
    void generatedDataLooksLikeItsKind() {
        assertThat(new String(RealisticData.text(1).bytes(), 0, 10_000, US_ASCII))
                .matches("[A-Z][A-Za-z ,.\\n]+");
        double black = BitSet.valueOf(RealisticData.bitmap(1).bytes()).cardinality() / (8.0 * Workload.DISTINCT_BYTES);
        assertThat(black).isBetween(0.03, 0.15);
    }

    @Test
    void aForkGivesItsFiguresOrItsFailure() throws Exception {
        assertThat(Fork.medians(List.of(Fork.likeThisJvm(Fork.ownClassPath(), Echo.class, "1.5")), 1))
                .containsExactly(new double[] {1.5, 3});
        assertThatThrownBy(() -> Fork.medians(List.of(Fork.likeThisJvm(Fork.ownClassPath(), Echo.class, "x")), 1))
                .hasMessageContaining("NumberFormatException");
    }

    static final class Echo {
        private Echo() {}

        public static void main(String[] args) {
            Fork.report(Double.parseDouble(args[0]), 2 * Double.parseDouble(args[0]));
        }
    }

    @Test
    void partsAreChosenByName() {
        assertThat(Parts.chosen(TimeUnit.class, List.of("days", "hours")))
                .containsExactly(TimeUnit.HOURS, TimeUnit.DAYS);
        assertThat(Parts.chosen(TimeUnit.class, List.of())).containsExactly(TimeUnit.values());
        assertThatThrownBy(() -> Parts.chosen(TimeUnit.class, List.of("weeks")))
                .hasMessageContaining("'weeks' is none of nanoseconds, microseconds");
    }

    @Test
    void writesCsv() throws Exception {
        Table table = new Table("input", "speed");
        table.add("a,\"b\"", 12.345);
        table.add("absent", Double.NaN);
        table.writeCsv(folder.resolve("t.csv"));
        assertThat(Files.readAllLines(folder.resolve("t.csv")))
                .containsExactly("input,speed", "\"a,\"\"b\"\"\",12.3", "absent,-");
    }

    @Test
    void barsAreInProportionToSpeed() throws Exception {
        Chart chart = new Chart();
        chart.add("<file> & m", "ours", 12.345, true);
        chart.add("<file> & m", "theirs", 1.2345, false);
        Element svg = drawn(chart);
        assertThat(svg.getTextContent()).contains("<file> & m", "12.3");
        assertThat(attributes(svg, "rect", "width")).containsExactly("100%", "190", "19");
    }

    @Test
    void aLineRisesWithSpeedAndSkipsWhatWasNotRun() throws Exception {
        LineChart chart = new LineChart();
        chart.add("<file> & m", "Skip", "scalar", 16, 10);
        chart.add("<file> & m", "Skip", "scalar", 8, 1);
        chart.add("<file> & m", "Skip", "scalar", 64, Double.NaN);
        Element svg = drawn(chart);
        assertThat(svg.getTextContent()).contains("<file> & m", "Skip", "scalar", "100");
        assertThat(attributes(svg, "polyline", "points")).endsWith("10,300 66,150");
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
