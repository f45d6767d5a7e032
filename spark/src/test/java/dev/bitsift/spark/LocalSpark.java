package dev.bitsift.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests in Spark's local mode. They share a context until one needs another serializer, as starting it is slow. */
abstract class LocalSpark {
    static final Path ROOT = Path.of(System.getProperty("project.root"));
    static final String MAX_BYTES = "spark.sql.files.maxPartitionBytes";
    static final String OPEN_COST = "spark.sql.files.openCostInBytes";
    static final String MIN_PARTITIONS = "spark.sql.files.minPartitionNum";
    static final String MARKER = "pattern=0x1ACF";
    static final byte[] ONE_MATCH = {0, 0x1A, (byte) 0xCF, 0};

    static SparkSession spark;

    @TempDir
    Path folder;

    Class<?> serializer() {
        return JavaSerializer.class;
    }

    @BeforeEach
    void startSpark() {
        if (spark != null && !serializer().isInstance(spark.sparkContext().env().serializer())) {
            spark.stop();
        }
        SparkSession first = SparkSession.builder()
                .master("local[2]")
                .config("spark.serializer", serializer().getName())
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.sql.shuffle.partitions", 2)
                .config(
                        "spark.sql.warehouse.dir",
                        ROOT.resolve("spark/target/warehouse").toString())
                .getOrCreate();
        // With settings and views of its own.
        spark = first.newSession();
        SparkSession.setActiveSession(spark);
    }

    /** Writes a file with one match of {@link #MARKER}. */
    Path write(String name) throws IOException {
        return write(name, ONE_MATCH.length);
    }

    Path write(String name, int size) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), Arrays.copyOf(ONE_MATCH, size));
    }

    /** The options are written {@code name=value}, with spaces between them. */
    static Map<String, String> parse(String options) {
        Map<String, String> parsed = new HashMap<>();
        for (String option : options.split(" +", -1)) {
            parsed.put(option.split("=", 2)[0], option.split("=", 2)[1]);
        }
        return parsed;
    }

    static DataFrameReader reader(String options) {
        return spark.read().format("bitsift").options(parse(options));
    }

    static Dataset<Row> read(String options, Object path) {
        return reader(options).load(path.toString());
    }

    /** Each row's columns, with spaces between them. */
    static List<String> lines(Dataset<Row> rows) {
        return rows.collectAsList().stream().map(row -> row.mkString(" ")).toList();
    }
}
