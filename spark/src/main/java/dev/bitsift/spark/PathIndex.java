package dev.bitsift.spark;

import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.NoopCache$;
import org.apache.spark.sql.execution.datasources.PartitionSpec;
import org.apache.spark.sql.execution.datasources.PartitioningAwareFileIndex;
import scala.Option;
import scala.collection.immutable.Map;
import scala.collection.immutable.Map$;
import scala.collection.immutable.Seq;
import scala.collection.mutable.LinkedHashMap;
import scala.jdk.javaapi.CollectionConverters;

/** Tells Spark the paths and the files of a {@link MatchFileTable}. Scans do not use it, and list the files themselves. */
final class PathIndex extends PartitioningAwareFileIndex {
    private final SparkSession session;
    private final ReadOptions options;

    PathIndex(SparkSession session, ReadOptions options) {
        super(session, Map$.MODULE$.empty(), Option.empty(), NoopCache$.MODULE$);
        this.session = session;
        this.options = options;
    }

    /** Spark asks for these after each write to any path, so globs are not expanded here. */
    @Override
    public Seq<Path> rootPaths() {
        return CollectionConverters.asScala(
                        options.paths().stream().map(Path::new).toList())
                .toList();
    }

    @Override
    public String[] inputFiles() {
        return FileListing.list(options, options.hadoop(session), false).stream()
                .map(file -> Split.uri(file.path()))
                .toArray(String[]::new);
    }

    /** No listing is kept, so none can be stale. */
    @Override
    public void refresh() {}

    @Override
    public PartitionSpec partitionSpec() {
        return PartitionSpec.emptySpec();
    }

    @Override
    public LinkedHashMap<Path, FileStatus> leafFiles() {
        throw new UnsupportedOperationException("bitsift lists its files itself");
    }

    @Override
    public Map<Path, FileStatus[]> leafDirToChildrenFiles() {
        throw new UnsupportedOperationException("bitsift lists its files itself");
    }
}
