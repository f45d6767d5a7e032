package dev.bitsift.spark;

import java.util.Locale;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** The columns of a match's row, in order. */
enum MatchColumn {
    PATH,
    OFFSET,
    PATTERN,
    INVERTED,
    ERRORS,
    MIRRORED,
    ROTATION,
    EXTRACT;

    static StructType schema(CaseInsensitiveStringMap options) {
        StructType schema = new StructType();
        for (MatchColumn column : values()) {
            if (column.isPresent(options)) {
                schema = schema.add(column.name().toLowerCase(Locale.ROOT), column.type(), false);
            }
        }
        return schema;
    }

    static MatchColumn named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    private boolean isPresent(CaseInsensitiveStringMap options) {
        return switch (this) {
            case PATH, OFFSET, PATTERN, INVERTED, ERRORS -> true;
            case MIRRORED, ROTATION -> ReadOptions.isTrue(options.get("qpsk"));
            case EXTRACT -> options.containsKey("extract");
        };
    }

    private DataType type() {
        return switch (this) {
            case PATH, PATTERN -> DataTypes.StringType;
            case OFFSET -> DataTypes.LongType;
            case INVERTED, MIRRORED -> DataTypes.BooleanType;
            case ERRORS, ROTATION -> DataTypes.IntegerType;
            case EXTRACT -> DataTypes.BinaryType;
        };
    }
}
