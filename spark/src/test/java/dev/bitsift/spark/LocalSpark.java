package dev.bitsift.spark;

import java.nio.file.Path;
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

/** Tests in Spark's local mode. They share a session until one needs another serializer, as starting it is slow. */
abstract class LocalSpark {
    static final Path ROOT = Path.of(System.getProperty("project.root"));
    static final String MAX_BYTES = "spark.sql.files.maxPartitionBytes";
    static final String OPEN_COST = "spark.sql.files.openCostInBytes";
    static final String MIN_PARTITIONS = "spark.sql.files.minPartitionNum";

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
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.serializer", serializer().getName())
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.shuffle.partitions", 2)
                .config(
                        "spark.sql.warehouse.dir",
                        ROOT.resolve("spark/target/warehouse").toString())
                .getOrCreate();
        List.of(MAX_BYTES, OPEN_COST, MIN_PARTITIONS).forEach(spark.conf()::unset);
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
