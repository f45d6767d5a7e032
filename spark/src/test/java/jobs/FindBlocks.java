package jobs;

import java.io.IOException;
import org.apache.spark.sql.SparkSession;

/** The job that docs/spark.md shows. */
public final class FindBlocks {
    private FindBlocks() {}

    public static void main(String[] args) throws IOException {
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            spark.read()
                    .format("bitsift")
                    .option("pattern", "0x314159265359")
                    .option("extract", 32)
                    .load(args)
                    .selectExpr("offset", "hex(extract) AS checksum")
                    .show();
        }
    }
}
