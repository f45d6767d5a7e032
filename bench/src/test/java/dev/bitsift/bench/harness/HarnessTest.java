package dev.bitsift.bench.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarnessTest {
    @Test
    void aWrongCountStopsABenchmark() {
        assertThatThrownBy(() -> Stopwatch.best("peer", 3, 1, () -> 2)).hasMessage("peer gave 2, but 3 is right");
    }

    @Test
    void writesCsvAndAWellFormedChart(@TempDir Path folder) throws Exception {
        Table table = new Table("input", "speed");
        table.add("a,\"b\"", 12.345);
        table.add("absent", Double.NaN);
        table.writeCsv(folder.resolve("t.csv"));
        assertThat(Files.readAllLines(folder.resolve("t.csv")))
                .containsExactly("input,speed", "\"a,\"\"b\"\"\",12.3", "absent,-");
        Chart chart = new Chart();
        chart.add("<file> & m", "ours", 12.345, true);
        chart.write("title", folder.resolve("t.svg"));
        assertThat(javax.xml.parsers.DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("t.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("<file> & m", "12.3");
    }
}
