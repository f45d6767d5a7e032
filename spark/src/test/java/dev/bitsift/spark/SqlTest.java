package dev.bitsift.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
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
        assertThat(lines(spark.sql("DESCRIBE markers"))).hasSize(6);
    }

    @Test
    void twoSearchesOfOneFileStayApartInAJoin() {
        var starts = read("pattern=0x314159265359", SAMPLE).groupBy("path").count();
        var ends = read("pattern=0x177245385090", SAMPLE).groupBy("path").count();
        assertThat(lines(starts.join(ends, "path").drop("path"))).containsExactly("5 1");
    }

    @Test
    void aSearchThatAQueryUsesTwiceRunsOnce() {
        spark.conf().set("spark.sql.adaptive.enabled", false);
        Dataset<Row> twice = counts("").union(counts(""));
        assertThat(lines(twice)).containsExactly("0 5", "0 5");
        assertThat(twice.queryExecution().executedPlan().toString()).contains("ReusedExchange");
        assertThat(lines(counts("").union(counts(" pathGlobFilter=*.gz")))).containsExactly("0 5");
    }

    private static Dataset<Row> counts(String options) {
        return read("pattern=0x314159265359" + options, SAMPLE)
                .groupBy("errors")
                .count();
    }
}
