package dev.bitsift.spark;

import java.util.Map;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.connector.catalog.Column;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.write.LogicalWriteInfo;
import org.apache.spark.sql.connector.write.WriteBuilder;
import org.apache.spark.sql.execution.datasources.FileFormat;
import org.apache.spark.sql.execution.datasources.PartitioningAwareFileIndex;
import org.apache.spark.sql.execution.datasources.v2.FileTable;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import scala.Option;
import scala.collection.immutable.List$;
import scala.collection.immutable.Seq;

/**
 * Shows a {@link MatchTable} to Spark as a {@code FileTable}. Only for a table of that class does Spark drop cached rows
 * when a path is refreshed or written to, and answer {@code inputFiles()}.
 */
final class MatchFileTable extends FileTable {
    private static final String READ_ONLY = "bitsift only reads files: write the rows in another format";

    private final MatchTable table;

    private MatchFileTable(MatchTable table) {
        super(table.session(), CaseInsensitiveStringMap.empty(), List$.MODULE$.empty(), Option.empty());
        this.table = table;
    }

    /** {@code FileTable} is internal to Spark, and has another constructor under Scala 2.12. There the table stays plain. */
    static Table ifPossible(MatchTable table) {
        try {
            return new MatchFileTable(table);
        } catch (LinkageError e) {
            LoggerFactory.getLogger(MatchTable.class)
                    .info("On this Spark, refreshByPath and inputFiles do not see {}: {}", table.name(), e.toString());
            return table;
        }
    }

    @Override
    public PartitioningAwareFileIndex fileIndex() {
        return new PathIndex(table.session(), table.readOptions(Map.of()));
    }

    @Override
    public String name() {
        return table.name();
    }

    @Override
    @SuppressWarnings("deprecation")
    public StructType schema() {
        return table.schema();
    }

    @Override
    public Column[] columns() {
        return table.columns();
    }

    /** The inherited method would read the options, and so keep a table with bad ones from being dropped. */
    @Override
    public Transform[] partitioning() {
        return table.partitioning();
    }

    @Override
    public Set<TableCapability> capabilities() {
        return table.capabilities();
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
        return table.newScanBuilder(options);
    }

    @Override
    public Option<StructType> inferSchema(Seq<FileStatus> files) {
        return Option.apply(table.schema());
    }

    @Override
    public String formatName() {
        return "bitsift";
    }

    /** Spark asks for this only to insert rows. */
    @Override
    public Class<? extends FileFormat> fallbackFileFormat() {
        throw new UnsupportedOperationException(READ_ONLY);
    }

    @Override
    public WriteBuilder newWriteBuilder(LogicalWriteInfo info) {
        throw new UnsupportedOperationException(READ_ONLY);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MatchFileTable that && table.equals(that.table);
    }

    @Override
    public int hashCode() {
        return table.hashCode();
    }
}
