package dev.bitsift.spark;

import java.util.List;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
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

    // The partitions are kept, because Spark asks again for each copy of a plan, and listing can be slow.
    private @Nullable List<Partition> partitions;

    MatchScan(SparkSession session, ReadOptions options, StructType columns) {
        this.session = session;
        this.options = options;
        this.columns = columns;
        this.hadoop = options.hadoop(session);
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

    /** Spark would otherwise list the files to find this out, even for a scan that it then drops. */
    @Override
    public ColumnarSupportMode columnarSupportMode() {
        return ColumnarSupportMode.UNSUPPORTED;
    }

    @Override
    public synchronized InputPartition[] planInputPartitions() {
        if (partitions == null) {
            boolean withHosts = !session.sessionState().conf().ignoreDataLocality();
            partitions = new Partitioner(session, FileListing.list(options, hadoop, withHosts)).partitions();
        }
        return partitions.toArray(InputPartition[]::new);
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(session.sparkContext());
        return new Readers(
                options.query(),
                options.tolerance(),
                columns,
                context.broadcast(new SerializableConfiguration(hadoop)));
    }

    /** Spark runs equal parts of a query only once, and compares scans to find them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MatchScan that && options.equals(that.options) && columns.equals(that.columns);
    }

    @Override
    public int hashCode() {
        return Objects.hash(options, columns);
    }

    private record Readers(
            Query query, Tolerance tolerance, StructType columns, Broadcast<SerializableConfiguration> hadoop)
            implements PartitionReaderFactory {
        @Override
        public PartitionReader<InternalRow> createReader(InputPartition partition) {
            return new MatchReader(
                    query,
                    tolerance,
                    columns,
                    ((Partition) partition).splits(),
                    hadoop.value().value());
        }
    }
}
