package dev.bitsift.spark;

import java.util.Locale;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The columns of a match's row, in order. */
enum MatchColumn {
    PATH,
    OFFSET,
    PATTERN,
    INVERTED,
    ERRORS,
    EXTRACT;

    static StructType schema(boolean withExtract) {
        StructType schema = new StructType();
        for (MatchColumn column : values()) {
            if (column != EXTRACT || withExtract) {
                schema = schema.add(column.name().toLowerCase(Locale.ROOT), column.type(), false);
            }
        }
        return schema;
    }

    static MatchColumn named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    private DataType type() {
        return switch (this) {
            case PATH, PATTERN -> DataTypes.StringType;
            case OFFSET -> DataTypes.LongType;
            case INVERTED -> DataTypes.BooleanType;
            case ERRORS -> DataTypes.IntegerType;
            case EXTRACT -> DataTypes.BinaryType;
        };
    }
}
