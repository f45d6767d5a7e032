package jobs;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.SparkSession;

/**
 * Arguments: PATTERN FILE. Times a count in one task and in two, for a search that reading limits and for one that the
 * processor limits. The first line begins with the number of exact matches.
 */
public final class TimeACount {
    private static final int RUNS = 6;

    private TimeACount() {}

    public static void main(String[] args) throws IOException {
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            spark.conf().set("spark.sql.files.maxPartitionBytes", "1t");
            for (Map<String, String> options :
                    List.of(Map.of("maxErrors", "0"), Map.of("maxErrors", "4", "engine", "scalar"))) {
                compare(
                        spark,
                        spark.read()
                                .format("bitsift")
                                .option("pattern", args[0])
                                .options(options),
                        args[1]);
                System.out.println(" with " + options);
            }
        }
    }

    /** The two take turns, so that both gain alike from the JIT. */
    private static void compare(SparkSession spark, DataFrameReader reader, String file) {
        long matches = reader.load(file).count();
        double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
        for (int run = 0; run < RUNS; run++) {
            for (int tasks = 1; tasks <= best.length; tasks++) {
                spark.conf().set("spark.sql.files.minPartitionNum", tasks);
                long start = System.nanoTime();
                long counted = reader.load(file).count();
                best[tasks - 1] = Math.min(best[tasks - 1], (System.nanoTime() - start) / 1e9);
                if (counted != matches) {
                    throw new IllegalStateException(tasks + " tasks counted " + counted + ", not " + matches);
                }
            }
        }
        System.out.printf("%d matches; at best %.2f s in one task and %.2f s in two,", matches, best[0], best[1]);
    }
}
