package dev.bitsift.spark;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCatalog;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** The class that Spark loads for {@code format("bitsift")} and {@code USING bitsift}. */
public final class BitsiftSource implements TableProvider, DataSourceRegister {
    /** Spark's service loader calls this constructor. */
    public BitsiftSource() {}

    @Override
    public String shortName() {
        return "bitsift";
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        return MatchColumn.schema(ownOptions(options.asCaseSensitiveMap()));
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> options) {
        return MatchFileTable.ifPossible(new MatchTable(schema, ownOptions(options)));
    }

    /** Returns the user's options. A catalog marks those with a prefix, and adds its own, such as the owner. */
    private static CaseInsensitiveStringMap ownOptions(Map<String, String> properties) {
        Map<String, String> marked = new HashMap<>();
        properties.forEach((name, value) -> {
            if (name.startsWith(TableCatalog.OPTION_PREFIX)) {
                marked.put(name.substring(TableCatalog.OPTION_PREFIX.length()), value);
            }
        });
        if (marked.isEmpty()) {
            return new CaseInsensitiveStringMap(properties);
        }
        if (properties.containsKey("path")) {
            marked.put("path", properties.get("path"));
        }
        return new CaseInsensitiveStringMap(marked);
    }
}
