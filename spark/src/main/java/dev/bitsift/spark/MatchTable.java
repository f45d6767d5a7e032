package dev.bitsift.spark;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.Column;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** The table of the matches in some paths. It keeps no listing, so each query sees the files as they are then. */
final class MatchTable implements SupportsRead {
    private final SparkSession session = SparkSession.active();
    private final StructType schema;
    private final CaseInsensitiveStringMap options;

    MatchTable(StructType schema, CaseInsensitiveStringMap options) {
        this.schema = schema;
        this.options = options;
    }

    @Override
    public String name() {
        return "bitsift " + options.getOrDefault("path", options.getOrDefault("paths", ""));
    }

    /** This method is deprecated, but Spark 4.0 and earlier have no default for it. */
    @Override
    @SuppressWarnings("deprecation")
    public StructType schema() {
        return schema;
    }

    @Override
    public Column[] columns() {
        // The options are checked here and not in the constructor, because load() must fail on bad ones and DROP TABLE
        // must not.
        ReadOptions unused = new ReadOptions(options.asCaseSensitiveMap(), Map.of());
        return Arrays.stream(schema.fields())
                .map(field -> Column.create(field.name(), field.dataType(), field.nullable()))
                .toArray(Column[]::new);
    }

    @Override
    public Set<TableCapability> capabilities() {
        return Set.of(TableCapability.BATCH_READ);
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap queryOptions) {
        ReadOptions merged = readOptions(queryOptions.asCaseSensitiveMap());
        if (queryOptions.containsKey("extract") && !options.containsKey("extract")) {
            throw new IllegalArgumentException("bitsift: extract adds a column, so set it where the table is created");
        }
        if (merged.query().qpsk() && !ReadOptions.isTrue(options.get("qpsk"))) {
            throw new IllegalArgumentException("bitsift: qpsk adds columns, so set it where the table is created");
        }
        return new SupportsPushDownRequiredColumns() {
            private StructType wanted = schema;

            @Override
            public void pruneColumns(StructType required) {
                wanted = required;
            }

            @Override
            public Scan build() {
                return new MatchScan(session, merged, wanted);
            }
        };
    }

    SparkSession session() {
        return session;
    }

    /** A query's options override the table's, and those override the session's settings. */
    ReadOptions readOptions(Map<String, String> queryOptions) {
        SQLConf settings = session.sessionState().conf();
        Map<String, String> all = new HashMap<>(options.asCaseSensitiveMap());
        for (String name : ReadOptions.SETTINGS) {
            String setting = "spark.sql.files." + name;
            if (!options.containsKey(name) && settings.contains(setting)) {
                all.put(name, settings.getConfString(setting));
            }
        }
        return new ReadOptions(all, queryOptions);
    }

    /** A catalog makes a table anew for each query, and Spark finds its cached rows by equality. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MatchTable that && schema.equals(that.schema) && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return options.hashCode();
    }
}
