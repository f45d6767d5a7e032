package dev.bitsift.cli.output;

import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Formats the lines that {@code find} and {@code frames} print for one input. Scripts rely on their form. */
public final class LineFormat {
    private final LineWriter out;
    private final boolean json;
    private final boolean namesPatterns;
    private final String prefix;
    private final List<String> patterns = new ArrayList<>();
    private long inputLine;
    private long row;
    private boolean extractsLsbFirst;

    public LineFormat(
            LineWriter out,
            boolean json,
            String file,
            boolean namesFile,
            List<String> patterns,
            boolean namesPatterns) {
        this.out = out;
        this.json = json;
        this.namesPatterns = namesPatterns;
        this.prefix = json ? "{\"file\":" + quote(file) : namesFile ? file + ":" : "";
        for (String pattern : patterns) {
            // A pattern may hold tabs and line ends, which would read as the end of its column.
            String label = pattern.strip().replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
            this.patterns.add(json ? quote(label) : label);
        }
    }

    /** Sets the input's line and row that later results name. Both count from 1, and a row of 0 is left out. */
    public void setPlace(long inputLine, long row) {
        this.inputLine = inputLine;
        this.row = row;
    }

    /** Sets whether extracts are printed as whole bytes, each filled from its lowest bit. */
    public void setExtractsLsbFirst(boolean lsbFirst) {
        extractsLsbFirst = lsbFirst;
    }

    public void match(long offset, int pattern, boolean inverted, int errors, @Nullable BitText extract) {
        begin();
        if (json) {
            matchFields(offset, pattern, inverted, errors);
            if (extract != null) {
                out.text(",\"extract\":\"");
                extract(extract).text("\",\"extractBits\":").number(extract.length());
            }
            out.text("}");
        } else {
            out.number(offset);
            if (namesPatterns) {
                out.text(inverted ? "\t~" : "\t").text(patterns.get(pattern));
            }
            if (extract != null) {
                out.text("\t");
                extract(extract);
            }
        }
        out.endLine();
    }

    private LineWriter extract(BitText bits) {
        return extractsLsbFirst ? out.hex(bits.toByteArray(BitOrder.LSB_FIRST)) : out.hex(bits);
    }

    public void frame(long offset, int pattern, boolean inverted, int errors, boolean missed, byte[] frame) {
        begin();
        if (json) {
            matchFields(offset, pattern, inverted, errors);
            out.text(missed ? ",\"missed\":true" : ",\"missed\":false");
            out.text(",\"frame\":\"").hex(frame).text("\"}");
        } else {
            out.number(offset).text("\t").hex(frame);
        }
        out.endLine();
    }

    /** Writes a frame's bytes alone, in place of its line. */
    public void binary(byte[] frame) {
        out.bytes(frame);
    }

    public void count(long count) {
        begin();
        out.text(json ? ",\"count\":" : "").number(count).text(json ? "}" : "").endLine();
    }

    public void flush() {
        out.flush();
    }

    private void begin() {
        out.text(prefix);
        if (inputLine > 0) {
            out.text(json ? ",\"line\":" : "").number(inputLine).text(json ? "" : ":");
        }
        if (row > 0) {
            out.text(json ? ",\"row\":" : "").number(row).text(json ? "" : ":");
        }
    }

    private void matchFields(long offset, int pattern, boolean inverted, int errors) {
        out.text(",\"offset\":").number(offset).text(",\"pattern\":").text(patterns.get(pattern));
        out.text(inverted ? ",\"inverted\":true,\"errors\":" : ",\"inverted\":false,\"errors\":")
                .number(errors);
    }

    /** Returns the text as a JSON string. The result is all ASCII, so it stays valid however the output is decoded. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
