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

/** What Spark loads for {@code format("bitsift")} and {@code USING bitsift}. */
public final class BitsiftSource implements TableProvider, DataSourceRegister {
    /** For Spark's service loader. */
    public BitsiftSource() {}

    @Override
    public String shortName() {
        return "bitsift";
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        return MatchColumn.schema(ownOptions(options.asCaseSensitiveMap()).containsKey("extract"));
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> options) {
        return MatchFileTable.ifPossible(new MatchTable(schema, ownOptions(options)));
    }

    /** A catalog mixes properties of its own, such as the owner, with a table's options, which it marks by a prefix. */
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
