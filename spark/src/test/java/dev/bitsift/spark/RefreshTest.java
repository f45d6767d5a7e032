package dev.bitsift.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.util.Properties;

/** What Spark knows of a table's files: when its cached rows are stale, and {@code inputFiles()}. */
class RefreshTest extends LocalSpark {
    private static final boolean SCALA_2_12 = Properties.versionNumberString().startsWith("2.12.");

    @ParameterizedTest
    @CsvSource({"in, in, true", "in, '', true", "in/*.bin, in, true", "in, out, false", "in, in/a.bin, false"})
    void refreshByPathDropsCachedRowsWhenItDoesForSparksSources(String given, String refreshed, boolean dropped)
            throws IOException {
        assumeFalse(SCALA_2_12);
        write("in/a.bin");
        Dataset<Row> ours = read(MARKER, folder + "/" + given).cache();
        Dataset<Row> theirs = spark.read().text(folder + "/" + given).cache();
        assertThat(lines(ours.select("offset"))).containsExactly("8");
        assertThat(theirs.count()).isEqualTo(1);

        Files.write(folder.resolve("in/a.bin"), new byte[] {0x1A, (byte) 0xCF, '\n', 0});
        spark.catalog().refreshByPath(folder.resolve(refreshed).toString());
        assertThat(lines(ours.select("offset"))).containsExactly(dropped ? "0" : "8");
        assertThat(theirs.count()).isEqualTo(dropped ? 2 : 1);
    }

    @Test
    void aWriteBySparkDropsTheCachedRowsOfItsFolder() throws IOException {
        assumeFalse(SCALA_2_12);
        write("a.bin");
        Dataset<Row> rows = read("pattern=0x1ACF;0x6869", folder).cache();
        assertThat(rows.count()).isEqualTo(1);
        spark.sql("SELECT 'hi'").write().mode("append").text(folder.toString());
        assertThat(rows.count()).isEqualTo(2);
    }

    @Test
    void refreshingAViewOrUnpersistingWorksOnEveryVersion() throws IOException {
        write("a.bin");
        Dataset<Row> rows = read(MARKER, folder).cache();
        rows.createOrReplaceTempView("markers");
        assertThat(rows.count()).isEqualTo(1);
        write("b.bin");
        assertThat(rows.count()).isEqualTo(1);
        spark.catalog().refreshTable("markers");
        assertThat(rows.count()).isEqualTo(2);
        write("c.bin");
        assertThat(rows.unpersist().count()).isEqualTo(3);
    }

    @Test
    void inputFilesAreThoseThatAQueryWouldSearch() throws IOException {
        assumeFalse(SCALA_2_12);
        write("a b%.bin");
        write("deep/c.bin");
        write("_hidden.bin");
        write("other.txt");
        String[] theirs = spark.read()
                .options(parse("pathGlobFilter=*.bin recursiveFileLookup=true"))
                .text(folder.toString())
                .inputFiles();
        assertThat(read(MARKER + " pathGlobFilter=*.bin", folder)
                        .select("offset")
                        .inputFiles())
                .hasSize(2)
                .containsExactlyInAnyOrder(theirs);
        assertThat(read(MARKER, folder + "/a*").inputFiles())
                .hasSize(1)
                .isEqualTo(spark.read().text(folder + "/a*").inputFiles());
    }

    @Test
    void nothingCanBeInserted() throws IOException {
        write("a.bin");
        read(MARKER, folder).createOrReplaceTempView("markers");
        assertThatThrownBy(() -> spark.sql("INSERT INTO markers SELECT * FROM markers"))
                .hasMessageMatching("(?s).*(bitsift only reads|does not support append).*");
        assertThat(folder.toFile().list()).containsExactly("a.bin");
    }
}
