package dev.bitsift.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SqlTest extends LocalSpark {
    private static final Path SAMPLE = ROOT.resolve("samples/blocks.bz2");

    @Test
    void aView() {
        String[] statements =
                """
                CREATE TEMPORARY VIEW markers USING bitsift
                OPTIONS (path 'samples/*.bz2', pattern '0x314159265359; 0x177245385090', extract 32);

                SELECT offset, hex(extract) AS checksum FROM markers WHERE pattern = '0x177245385090';
                """.replace("samples", SAMPLE.getParent().toString()).split(";\n", -1);
        spark.sql(statements[0]);
        assertThat(lines(spark.sql(statements[1]))).singleElement().asString().matches("106970 \\p{XDigit}{8}");
        assertThat(lines(spark.sql("SELECT count(*) FROM markers"))).containsExactly("6");
    }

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
    void twoSearchesOfOneFileStayApartInAJoin() {
        var starts = read("pattern=0x314159265359", SAMPLE).groupBy("path").count();
        var ends = read("pattern=0x177245385090", SAMPLE).groupBy("path").count();
        assertThat(lines(starts.join(ends, "path").drop("path"))).containsExactly("5 1");
    }
}
