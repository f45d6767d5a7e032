package jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Arguments: PATTERNS INPUT OUTPUT VICTIM. Writes the matches to OUTPUT as {@code find --extract 32} prints them. One
 * task stops amid its rows, writes its executor's process number to the file VICTIM, and waits to be killed.
 */
public final class LoseAnExecutor {
    private LoseAnExecutor() {}

    public static void main(String[] args) throws IOException {
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            List<String> lines = spark.read()
                    .format("bitsift")
                    .option("pattern", args[0])
                    .option("extract", 32)
                    .option("engine", "simd")
                    .load(args[1])
                    .selectExpr("offset", "pattern", "hex(extract)")
                    .map(new Stall(args[3]), Encoders.STRING())
                    .collectAsList();
            Files.write(Path.of(args[2]), lines);
        }
    }

    private static final class Stall implements MapFunction<Row, String> {
        private static final long serialVersionUID = 1;

        private final String victimFile;
        private int rows;

        Stall(String victimFile) {
            this.victimFile = victimFile;
        }

        @Override
        public String call(Row row) throws IOException, InterruptedException {
            TaskContext task = TaskContext.get();
            if (task.partitionId() == task.numPartitions() / 2 && task.attemptNumber() == 0 && ++rows == 100) {
                Files.writeString(Path.of(victimFile), ProcessHandle.current().pid() + "\n");
                TimeUnit.MINUTES.sleep(5);
                throw new IllegalStateException("this executor was not killed");
            }
            return row.mkString("\t");
        }
    }
}
