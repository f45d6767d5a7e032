package dev.bitsift.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** One query's read of a table, planned on the driver. */
final class MatchScan implements Scan, Batch {
    private final SparkSession session;
    private final ReadOptions options;
    private final StructType columns;
    private final Configuration hadoop;

    // Spark asks again for each copy that it makes of a plan, and listing can be slow.
    private @Nullable List<Partition> partitions;

    MatchScan(SparkSession session, ReadOptions options, StructType columns) {
        this.session = session;
        this.options = options;
        this.columns = columns;
        this.hadoop = session.sessionState().newHadoopConf();
        options.hadoopSettings().forEach(hadoop::set);
    }

    @Override
    public StructType readSchema() {
        return columns;
    }

    @Override
    public String description() {
        return options.query().toString();
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    @Override
    public synchronized InputPartition[] planInputPartitions() {
        if (partitions == null) {
            try {
                List<FileStatus> files = FileListing.list(options, hadoop);
                partitions = Partitioner.of(session, files).partition(files, hadoop);
            } catch (IOException e) {
                throw new UncheckedIOException("bitsift: " + e.getMessage(), e);
            }
        }
        return partitions.toArray(InputPartition[]::new);
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(session.sparkContext());
        return new Readers(options.query(), columns, context.broadcast(new SerializableConfiguration(hadoop)));
    }

    private record Readers(Query query, StructType columns, Broadcast<SerializableConfiguration> hadoop)
            implements PartitionReaderFactory {
        @Override
        public PartitionReader<InternalRow> createReader(InputPartition partition) {
            return new MatchReader(
                    query,
                    columns,
                    ((Partition) partition).splits(),
                    hadoop.value().value());
        }
    }
}
