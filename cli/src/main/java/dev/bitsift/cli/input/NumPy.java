package dev.bitsift.cli.input;

import dev.bitsift.cli.arguments.Choices;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The header of a NumPy {@code .npy} file.
 *
 * @param bytes its length
 * @param type as NumPy writes it, such as {@code <f4}; empty for an array of records
 * @param byColumns whether the array is stored in Fortran's order, and that differs from the order of its rows
 */
record NumPy(int bytes, String type, boolean byColumns) {
    private static final int VERSION_AT = 6;
    private static final int LENGTH_AT = 8;

    private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|][a-zA-Z]\\d{0,9})'");
    private static final Pattern BY_COLUMNS = Pattern.compile("'fortran_order': *True");

    /** Reads bytes that begin as such a file does. Null if more are needed. */
    static @Nullable NumPy parse(byte[] head, int length) {
        if (length < LENGTH_AT + Integer.BYTES) {
            return null;
        }
        ByteBuffer fields = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        long bytes = head[VERSION_AT] == 1
                ? LENGTH_AT + Character.BYTES + fields.getChar(LENGTH_AT)
                : LENGTH_AT + Integer.BYTES + Integer.toUnsignedLong(fields.getInt(LENGTH_AT));
        if (bytes > FormatGuess.HEAD_BYTES) {
            // Only a list of fields is this long.
            return new NumPy(0, "", false);
        }
        if (length < bytes) {
            return null;
        }
        String text = new String(head, 0, (int) bytes, StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(text);
        return new NumPy(
                (int) bytes,
                type.find() ? type.group(1) : "",
                BY_COLUMNS.matcher(text).find());
    }

    boolean suits(Format format) {
        return !byColumns && typeSuits(format);
    }

    private boolean typeSuits(Format format) {
        return switch (format) {
            case FLOAT32 -> type.equals("<f4");
            case INT8 -> type.equals("|i1");
            case UNPACKED -> type.matches("\\|[uib]1");
            case PACKED, LSB, DIBITS, NEGATED_DIBITS -> type.matches("\\|[ui]1");
            case SWAP16 -> type.matches("<[ui]2");
            case SWAP32 -> type.matches("<[ui]4");
            case TEXT, HEX, RTL433 -> false;
        };
    }

    /** What to do, for a format that does not suit or for none. */
    String advice(@Nullable Format named) {
        String problem = named == null || named.packedOrder().isPresent()
                ? ", but is searched as packed bytes, header and all: "
                : ", which --format " + Choices.name(named) + " does not read: ";
        return description() + problem + fix(named);
    }

    /** What to do if no format suits. */
    String mismatch() {
        return description() + ", which no format reads: " + fix(null);
    }

    private String description() {
        return "this is a NumPy file of " + typeName() + (byColumns ? " in Fortran order" : "");
    }

    private String fix(@Nullable Format named) {
        if (byColumns) {
            return "write it row by row with " + python("n.load('IN')") + ", and search OUT";
        }
        if (!type.matches(".[biufc]\\d+")) {
            return "save its bits alone, as an array of uint8";
        }
        if (named != null && named.keepsSmallIntegers() && type.matches("[<>][iu]\\d+")) {
            return "convert it with " + python("n.load('IN').astype('u1')") + ", and search OUT";
        }
        return switch (type) {
            case "<f4" -> "use --format float32";
            case "|b1" -> "use --format unpacked";
            case "|i1" -> "use --format int8 for soft decisions, or unpacked for 0 and 1";
            case "|u1" -> "use --format unpacked for 0 and 1, dibits for 0 to 3, or else packed";
            default -> conversionOfSaved();
        };
    }

    private String typeName() {
        String kind = Stream.of("float", "int", "uint", "complex", "bool")
                .filter(name -> type.matches("." + name.charAt(0) + "\\d\\d?"))
                .findFirst()
                .orElse("");
        if (kind.isEmpty()) {
            return type.isEmpty() ? "records" : "type " + type;
        }
        String size = kind.equals("bool") ? "" : String.valueOf(8 * Integer.parseInt(type.substring(2)));
        return (type.startsWith(">") ? "big-endian " : "") + kind + size + " (" + type + ")";
    }

    /** How to convert a {@code .npy} file whose numbers are soft decisions, or 0 and 1. */
    static String conversionOfSaved() {
        return conversion("n.load('IN')");
    }

    /** The same for a headerless file of this NumPy type. */
    static String conversionOf(String type) {
        return conversion("n.fromfile('IN', '" + type + "')");
    }

    private static String conversion(String array) {
        return "convert it with " + python("(" + array + ".real > 0)") + ", and search OUT with --format unpacked";
    }

    private static String python(String array) {
        return "python3 -c \"import numpy as n; " + array + ".tofile('OUT')\"";
    }
}
