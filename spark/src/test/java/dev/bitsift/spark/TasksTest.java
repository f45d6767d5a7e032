package dev.bitsift.spark;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How tasks behave on a file system that only a read's own options make known. */
class TasksTest extends LocalSpark {
    /** Days of work for a task. */
    private static final long ENDLESS = 1L << 50;

    /** One step holds a billion matches, and one batch of them has 2 GiB of extracts. */
    @Test
    void denseMatchesNeedNotFitInMemory() {
        spark.conf().set(MAX_BYTES, ENDLESS);
        Dataset<Row> rows = zeros("extract=16777216 pattern=0" + ";0".repeat(1023), ENDLESS);
        assertThat(lines(rows.selectExpr("offset", "length(extract)").limit(2)))
                .containsExactly("0 2097152", "0 2097152");
        assertThat(lines(rows.select("offset").where("offset = 1000").limit(1))).containsExactly("1000");
    }

    /** With no match, with one at every bit, and while the second task follows a chain from the file's start. */
    @ParameterizedTest
    @ValueSource(strings = {"pattern=0xFF", "pattern=0", "pattern=0x000 noOverlap=true"})
    void killedTasksStopWithoutAnInterrupt(String options) throws InterruptedException {
        spark.conf().set(MAX_BYTES, ENDLESS);
        ZerosFileSystem.BUSY.drainPermits();
        ZerosFileSystem.CLOSED.drainPermits();
        spark.sparkContext().setInterruptOnCancel(false);
        var job = zeros(options, ENDLESS)
                .select()
                .queryExecution()
                .toRdd()
                .toJavaRDD()
                .countAsync();

        assertThat(ZerosFileSystem.BUSY.tryAcquire(2, 3, MINUTES))
                .as("both tasks run")
                .isTrue();
        assertThat(job.cancel(false)).isTrue();
        assertThat(ZerosFileSystem.CLOSED.tryAcquire(2, 3, MINUTES))
                .as("both tasks end")
                .isTrue();
    }

    @Test
    void tasksPreferTheHostsOfTheirBytes() {
        spark.conf().set(MAX_BYTES, 100);
        ReadOptions options =
                new ReadOptions(parse("pattern=1 path=zeros:/placed/200" + ZerosFileSystem.OPTIONS), Map.of());
        InputPartition[] partitions = new MatchScan(spark, options, new StructType()).planInputPartitions();
        assertThat(Arrays.stream(partitions).map(partition -> String.join(",", partition.preferredLocations())))
                .containsExactly("holder-of-0", "holder-of-140");
    }

    private static Dataset<Row> zeros(String options, long bytes) {
        return read(options + ZerosFileSystem.OPTIONS, "zeros:/" + bytes);
    }
}
