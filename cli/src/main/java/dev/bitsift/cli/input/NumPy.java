package dev.bitsift.cli.input;

import dev.bitsift.cli.arguments.Choices;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the header of a NumPy file says, which formats read that file, and what to do for the others.
 *
 * @param headerBytes the length of the header
 * @param type the type of the numbers as NumPy writes it, such as {@code <f4}; empty if no format can read the file
 * @param description what the file is, to follow "this is a NumPy"
 * @param fix how to get bits from the file, or null if that follows from the type
 */
record NumPy(
        int headerBytes,
        String type,
        String description,
        @Nullable String fix) {
    private static final int VERSION_AT = 6;
    private static final int LENGTH_AT = 8;

    private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|][a-zA-Z]\\d{0,9})'");
    private static final Pattern FORTRAN_ORDER = Pattern.compile("'fortran_order': *True");

    /** With at most one dimension above 1, an array is the same in Fortran's order as in C's. */
    private static final Pattern ONE_ROW = Pattern.compile("'shape': *\\((1, *)*\\d*(, *1)*,? *\\)");

    private static final String LOAD = "n.load('IN')";
    private static final String SAVE_BITS = "save its bits alone, as an array of uint8";

    /** Reads the header of a {@code .npy} file. Returns null if more of it is yet to come. */
    static @Nullable NumPy ofArray(Head head) {
        long bytes = headerBytes(head);
        if (bytes > Head.MAX_BYTES) {
            // Only a list of fields is this long.
            return unreadable("file of records", SAVE_BITS);
        }
        if (head.length() < bytes) {
            return head.isComplete() ? unreadable("file whose header is cut short", "copy or save it again") : null;
        }
        String text = head.latin1(0, (int) bytes);
        Matcher described = TYPE.matcher(text);
        if (!described.find()) {
            return unreadable("file of records", SAVE_BITS);
        }
        // A single byte has no byte order, though writers other than NumPy give it one.
        String type = described.group(1).replaceFirst("^[<>](?=.1$)", "|");
        String description = "file of " + typeName(type);
        if (FORTRAN_ORDER.matcher(text).find() && !ONE_ROW.matcher(text).find()) {
            return unreadable(
                    description + " in Fortran order",
                    "write it row by row with " + python("n.save('OUT.npy', " + LOAD + ".copy('C'))")
                            + ", and search OUT.npy");
        }
        return new NumPy((int) bytes, type, description, null);
    }

    /** Returns the length of the header, or a lower bound on it if the field that states it is not all there. */
    private static long headerBytes(Head head) {
        if (head.length() < LENGTH_AT + Integer.BYTES) {
            return LENGTH_AT + Integer.BYTES;
        }
        ByteBuffer fields = head.littleEndian();
        return head.at(VERSION_AT) == 1
                ? LENGTH_AT + Character.BYTES + fields.getChar(LENGTH_AT)
                : LENGTH_AT + Integer.BYTES + Integer.toUnsignedLong(fields.getInt(LENGTH_AT));
    }

    /** Describes a {@code .npz} file, which is a zip archive of {@code .npy} files. */
    static NumPy ofArchive() {
        return unreadable(".npz archive", "unzip it, and search the .npy files that it holds");
    }

    private static NumPy unreadable(String description, String fix) {
        return new NumPy(0, "", description, fix);
    }

    private static String typeName(String type) {
        String kind = Stream.of("float", "int", "uint", "complex", "bool")
                .filter(name -> type.matches("." + name.charAt(0) + "\\d\\d?"))
                .findFirst()
                .orElse("");
        if (kind.isEmpty()) {
            return "type " + type;
        }
        String size = kind.equals("bool") ? "" : String.valueOf(8 * Integer.parseInt(type.substring(2)));
        return (type.startsWith(">") ? "big-endian " : "") + kind + size + " (" + type + ")";
    }

    boolean suits(Format format) {
        return switch (format) {
            case FLOAT32 -> type.equals("<f4");
            case INT8 -> type.equals("|i1");
            case UNPACKED -> type.matches("\\|[uib]1");
            case LSB, DIBITS, NEGATED_DIBITS -> type.matches("\\|[ui]1");
            case PACKED -> type.matches("\\|[ui]1|>[ui][248]");
            case SWAP16 -> type.matches("<[ui]2");
            case SWAP32 -> type.matches("<[ui]4");
            case TEXT, HEX, RTL433 -> false;
        };
    }

    /** Returns a message that says what to do, for a named format that does not suit the file, or for none. */
    String advice(@Nullable Format named) {
        String problem = named == null || named.packedOrder().isPresent()
                ? ", but is searched as packed bytes, header and all: "
                : ", which --format " + Choices.name(named) + " does not read: ";
        return "this is a NumPy " + description + problem + remedy(named);
    }

    /** Returns a message that says what to do, for a file in which {@code guess} found nothing. */
    String adviceAfterGuess() {
        return "this is a NumPy " + description + ": " + remedy(null);
    }

    /** Returns whether some format reads the numbers in every meaning that they could have. */
    boolean needsNoConversion() {
        return type.matches("<f4|\\|[uib]1");
    }

    private String remedy(@Nullable Format named) {
        if (fix != null) {
            return fix;
        }
        if (type.matches("[<>][iu][248]")) {
            return named == Format.DIBITS || named == Format.NEGATED_DIBITS
                    ? "if each number is 0 to 3, " + conversion(LOAD + ".astype('u1')", named)
                    : "if each number is a word of bits, " + remedyForWords()
                            + "; if each is a bit or a soft decision, " + conversionOfSaved();
        }
        if (type.matches(".c\\d+")) {
            return "for the real parts alone, " + conversionOfSaved() + "; for I and Q in turn, "
                    + conversion(LOAD + ".astype('<c8')", Format.FLOAT32);
        }
        return switch (type) {
            case "<f4" -> "use --format float32";
            case "|b1" -> "use --format unpacked";
            case "|i1" -> "use --format int8 for soft decisions, or unpacked for 0 and 1";
            case "|u1" -> "use --format unpacked for 0 and 1, dibits for 0 to 3, or else packed";
            default -> type.matches(".f\\d+") ? conversionOfSaved() : SAVE_BITS;
        };
    }

    private String remedyForWords() {
        return Stream.of(Format.PACKED, Format.SWAP16, Format.SWAP32)
                .filter(this::suits)
                .map(format -> "use --format " + Choices.name(format))
                .findFirst()
                .orElse(conversion(LOAD + ".astype('>u8')", Format.PACKED));
    }

    /** Says how to convert a {@code .npy} file whose numbers are soft decisions, or 0 and 1. */
    static String conversionOfSaved() {
        return conversionToBits(LOAD);
    }

    /** Says how to convert such numbers of this NumPy type in a file that has no header. */
    static String conversionOf(String type) {
        return conversionToBits("n.fromfile('IN', '" + type + "')");
    }

    private static String conversionToBits(String array) {
        return conversion("(" + array + ".real > 0)", Format.UNPACKED);
    }

    private static String conversion(String array, Format result) {
        return "convert it with " + python(array + ".tofile('OUT')") + ", and search OUT with --format "
                + Choices.name(result);
    }

    private static String python(String statement) {
        return "python3 -c \"import numpy as n; " + statement + "\"";
    }
}
