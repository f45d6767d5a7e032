package dev.bitsift.spark;

import dev.bitsift.BitFinder;
import dev.bitsift.Orientation;
import dev.bitsift.spark.SplitSearch.Match;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.InputFileBlockHolder;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecificInternalRow;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Searches one task's splits in turn, and gives each match as a row of the wanted columns. */
final class MatchReader implements PartitionReader<InternalRow> {
    private static final Logger LOG = LoggerFactory.getLogger(MatchReader.class);

    private final TaskContext task = TaskContext.get();
    private final Query query;
    private final Tolerance tolerance;
    private final BitFinder finder;
    private final Iterator<Split> splits;
    private final Configuration hadoop;
    private final MatchColumn[] columns;
    private final UTF8String[] patterns;
    private final InternalRow row;
    private UTF8String path = UTF8String.EMPTY_UTF8;
    private @Nullable HadoopChannel file;
    private @Nullable SplitSearch search;

    MatchReader(Query query, Tolerance tolerance, StructType schema, List<Split> splits, Configuration hadoop) {
        this.query = query;
        this.tolerance = tolerance;
        this.finder = Finders.of(query);
        this.splits = splits.iterator();
        this.hadoop = hadoop;
        this.columns =
                Arrays.stream(schema.fieldNames()).map(MatchColumn::named).toArray(MatchColumn[]::new);
        this.patterns = query.patterns().stream().map(UTF8String::fromString).toArray(UTF8String[]::new);
        this.row = new SpecificInternalRow(schema);
    }

    @Override
    public boolean next() throws IOException {
        while (true) {
            try {
                if (search != null && fillRow(search)) {
                    return true;
                }
                close();
                if (!splits.hasNext()) {
                    LOG.info("Searched with {}", finder.describe());
                    return false;
                }
                start(splits.next());
            } catch (IOException e) {
                // A read that fails because the task was killed is no fault of the file.
                task.killTaskIfInterrupted();
                if (!tolerance.covers(e)) {
                    throw new IOException("bitsift: cannot read " + path + ": " + e.getMessage(), e);
                }
                LOG.warn("Skipped the rest of a split of {}", path, e);
                search = null;
            }
        }
    }

    private void start(Split split) throws IOException {
        path = UTF8String.fromString(split.path().toString());
        // Spark reads this for input_file_name(), input_file_block_start() and input_file_block_length().
        InputFileBlockHolder.set(Split.uri(split.path()), split.from(), split.length());
        long firstBit = 8 * split.from();
        if (!query.overlapping() && firstBit > 0) {
            // Looking back gets its own stream. Once a stream has sought backward, S3A makes a request for each read.
            try (HadoopChannel before = open(split)) {
                firstBit = SplitSearch.firstFreeBit(finder, query, split, before);
            }
        }
        file = open(split);
        search = new SplitSearch(finder, query, split, firstBit, file);
    }

    private HadoopChannel open(Split split) throws IOException {
        FileSystem system = split.path().getFileSystem(hadoop);
        // If a name has a colon, as in a time of day, Hadoop cannot name its checksum file and refuses to open it.
        if (system instanceof ChecksumFileSystem checked
                && split.path().getName().contains(":")) {
            system = checked.getRawFileSystem();
        }
        // Spark kills a task by setting a flag, which it tests only between rows.
        return new HadoopChannel(system.open(split.path()), split.fileSize(), task::killTaskIfInterrupted);
    }

    private boolean fillRow(SplitSearch source) throws IOException {
        Match match = source.next();
        if (match == null) {
            return false;
        }
        for (int i = 0; i < columns.length; i++) {
            switch (columns[i]) {
                case PATH -> row.update(i, path);
                case OFFSET -> row.setLong(i, match.offset());
                case PATTERN -> row.update(i, patterns[match.pattern()]);
                case INVERTED -> row.setBoolean(i, match.orientation() == Orientation.INVERTED);
                case ERRORS -> row.setInt(i, match.errors());
                case MIRRORED -> row.setBoolean(i, match.orientation().isMirrored());
                case ROTATION -> row.setInt(i, match.orientation().rotation());
                case EXTRACT -> row.update(i, source.extract(match));
            }
        }
        return true;
    }

    @Override
    public InternalRow get() {
        return row;
    }

    @Override
    public void close() throws IOException {
        search = null;
        InputFileBlockHolder.unset();
        if (file != null && file.isOpen()) {
            file.close();
        }
    }
}
