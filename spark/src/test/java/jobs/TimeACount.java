package jobs;

import java.io.IOException;
import java.util.Arrays;
import org.apache.spark.sql.SparkSession;

/** Arguments: PATTERN INPUT. Counts the matches several times, and prints the count and the seconds of each run. */
public final class TimeACount {
    private static final int RUNS = 7;

    private TimeACount() {}

    public static void main(String[] args) throws IOException {
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            long[] counts = new long[RUNS];
            StringBuilder seconds = new StringBuilder();
            for (int run = 0; run < RUNS; run++) {
                long start = System.nanoTime();
                counts[run] = spark.read()
                        .format("bitsift")
                        .option("pattern", args[0])
                        .load(args[1])
                        .count();
                seconds.append(" %.2f".formatted((System.nanoTime() - start) / 1e9));
            }
            Arrays.stream(counts).distinct().forEach(count -> System.out.print(count + " "));
            System.out.println("matches, seconds:" + seconds);
        }
    }
}
