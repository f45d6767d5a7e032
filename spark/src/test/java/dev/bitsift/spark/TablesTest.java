package dev.bitsift.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Tables in the catalog, which need Spark 4. */
class TablesTest extends LocalSpark {
    private static final Path SAMPLE = ROOT.resolve("samples/blocks.bz2");

    @Test
    void aTableSeesNewFilesAndLeavesThemWhenDropped() throws IOException {
        spark.sql("CREATE TABLE blocks USING bitsift OPTIONS (pattern '0x314159265359') COMMENT 'starts' LOCATION '"
                + folder + "' TBLPROPERTIES (team 'archive')");
        assertThat(spark.table("blocks").count()).isZero();
        Path copy = Files.copy(SAMPLE, folder.resolve("new.bz2"));
        assertThat(spark.table("blocks").count()).isEqualTo(5);
        assertThat(lines(spark.sql("SELECT offset FROM blocks WITH (pattern = '0x177245385090')")))
                .containsExactly("106970");
        assertThatThrownBy(() ->
                        spark.sql("SELECT * FROM blocks WITH (extract = 8)").count())
                .hasMessageContaining("extract adds a column");
        assertThatThrownBy(() ->
                        spark.sql("SELECT * FROM blocks WITH (qpsk = true)").count())
                .hasMessageContaining("qpsk adds columns");
        spark.sql("DROP TABLE blocks");
        assertThat(copy).exists();
    }

    @Test
    void aTablesOptionsAreChecked() {
        String create = "CREATE TABLE checked USING bitsift OPTIONS (path '" + SAMPLE + "', pattern '0x314159265359'";
        spark.sql(create + ", maxError 1)");
        assertThatThrownBy(() -> spark.sql("SELECT * FROM checked")).hasMessageContaining("unknown option 'maxError'");
        spark.sql("DROP TABLE checked");
        spark.sql(create + ", align 32, extract 8)");
        assertThat(lines(spark.sql("SELECT min(offset), count_if(offset % 32 > 0), max(length(extract)) FROM checked")))
                .containsExactly("32 0 1");
    }

    @Test
    void aTableCanBeDescribedAndCached() throws IOException {
        Path file = write("a.bin");
        spark.sql("CREATE TABLE kept USING bitsift OPTIONS (path '" + folder + "/*.bin', pattern '0x1ACF')");
        assertThat(lines(spark.sql("DESCRIBE kept"))).contains("offset bigint null");
        assertThat(lines(spark.sql("DESCRIBE EXTENDED kept"))).contains("errors int null");
        spark.sql("CACHE TABLE kept");
        Files.delete(file);
        assertThat(lines(spark.sql("SELECT offset FROM kept"))).containsExactly("8");
        spark.sql("DROP TABLE kept");
    }

    @Test
    void aCachedTableIsRefreshedByItsPath() throws IOException {
        write("a.bin");
        spark.sql("CREATE TABLE renewed USING bitsift OPTIONS (path '" + folder + "', pattern '0x1ACF')");
        assertThat(spark.table("renewed").inputFiles())
                .singleElement()
                .asString()
                .endsWith("/a.bin");
        spark.sql("CACHE TABLE renewed");
        write("b.bin");
        assertThat(spark.table("renewed").count()).isEqualTo(1);
        spark.catalog().refreshByPath(folder.toString());
        assertThat(spark.table("renewed").count()).isEqualTo(2);
        assertThat(spark.catalog().isCached("renewed")).isTrue();
        spark.sql("DROP TABLE renewed");
    }

    @Test
    void aRelativePathStartsAtTheDatabasesFolderAsForSparksSources() throws IOException {
        write("samples/a.bin");
        spark.sql("CREATE DATABASE archive LOCATION '" + folder + "'");
        spark.sql("CREATE TABLE archive.ours USING bitsift OPTIONS (path 'samples/*.bin', pattern '0x1ACF')");
        spark.sql("CREATE TABLE archive.theirs (value string) USING text OPTIONS (path 'samples/*.bin')");
        assertThat(lines(spark.sql("SELECT input_file_name() FROM archive.ours")))
                .hasSize(1)
                .isEqualTo(lines(spark.sql("SELECT input_file_name() FROM archive.theirs")));
    }
}
