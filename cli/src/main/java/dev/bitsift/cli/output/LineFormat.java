package dev.bitsift.cli.output;

import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.Frame;
import dev.bitsift.Orientation;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Formats the lines that {@code find} and {@code frames} print for one input. Scripts rely on their form. */
public final class LineFormat {
    /**
     * The choices that the options make for all inputs.
     *
     * @param patterns the patterns as they were written
     * @param qpsk whether JSON says how the symbols were mirrored and rotated
     */
    public record Style(boolean json, boolean namesFile, List<String> patterns, boolean namesPatterns, boolean qpsk) {}

    private final LineWriter out;
    private final LineWriter err;
    private final Style style;
    private final String prefix;
    private final List<String> patterns = new ArrayList<>();
    private long inputLine;
    private long row;
    private boolean extractsLsbFirst;

    public LineFormat(LineWriter out, LineWriter err, Style style, String file) {
        this.out = out;
        this.err = err;
        this.style = style;
        this.prefix = style.json ? "{\"file\":" + quote(file) : style.namesFile ? file + ":" : "";
        for (String pattern : style.patterns) {
            // A pattern may hold tabs and line ends, which would read as the end of its column.
            String label = pattern.strip().replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
            this.patterns.add(style.json ? quote(label) : label);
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

    public void match(long offset, int pattern, Orientation orientation, int errors, @Nullable BitText extract) {
        begin(out);
        if (style.json) {
            matchFields(offset, pattern, orientation, errors);
            if (extract != null) {
                out.text(",\"extract\":\"");
                extract(extract).text("\",\"extractBits\":").number(extract.length());
            }
            out.text("}");
        } else {
            out.number(offset);
            if (style.namesPatterns) {
                out.text(orientation == Orientation.INVERTED ? "\t~" : "\t").text(patterns.get(pattern));
            }
            if (extract != null) {
                out.text("\t");
                extract(extract);
            }
        }
        out.endLine();
    }

    private LineWriter extract(BitText bits) {
        if (!extractsLsbFirst) {
            return out.hex(bits);
        }
        byte[] bytes = bits.toByteArray(BitOrder.LSB_FIRST);
        return out.hex(bytes, bytes.length);
    }

    /** {@code withLength} adds the frame's length to JSON, for frames whose length varies. */
    public void frame(Frame frame, boolean withLength) {
        int bytes = (frame.length() + 7) / 8;
        begin(out);
        if (style.json) {
            matchFields(frame.offset(), frame.patternIndex(), frame.orientation(), frame.errors());
            out.text(frame.isMissed() ? ",\"missed\":true" : ",\"missed\":false");
            out.text(",\"frame\":\"").hex(frame.bytes(), bytes).text("\"");
            if (withLength) {
                out.text(",\"frameBits\":").number(frame.length());
            }
            out.text("}");
        } else {
            out.number(frame.offset()).text("\t").hex(frame.bytes(), bytes);
        }
        out.endLine();
    }

    /** Writes a frame's bytes or soft values alone, in place of its line. */
    public void binary(byte[] frame, int bytes) {
        out.bytes(frame, bytes);
    }

    /** Prints a gain of lock on standard error. */
    public void lock(long offset, Orientation orientation) {
        event("lock", offset, orientation);
    }

    /** Prints a loss of lock on standard error. */
    public void loss(long offset) {
        event("loss", offset, null);
    }

    private void event(String name, long offset, @Nullable Orientation orientation) {
        // Both streams are flushed, so that events and frames keep their order where the two are merged.
        out.flush();
        begin(err);
        if (style.json) {
            err.text(",\"offset\":")
                    .number(offset)
                    .text(",\"event\":\"")
                    .text(name)
                    .text("\"");
            if (orientation != null) {
                invertedField(err, orientation);
                qpskFields(err, orientation);
            }
            err.text("}");
        } else {
            err.number(offset).text("\t").text(name);
        }
        err.endLine();
        err.flush();
    }

    public void count(long count) {
        begin(out);
        out.text(style.json ? ",\"count\":" : "")
                .number(count)
                .text(style.json ? "}" : "")
                .endLine();
    }

    public void flush() {
        out.flush();
    }

    private void begin(LineWriter line) {
        line.text(prefix);
        if (inputLine > 0) {
            line.text(style.json ? ",\"line\":" : "").number(inputLine).text(style.json ? "" : ":");
        }
        if (row > 0) {
            line.text(style.json ? ",\"row\":" : "").number(row).text(style.json ? "" : ":");
        }
    }

    private void matchFields(long offset, int pattern, Orientation orientation, int errors) {
        out.text(",\"offset\":").number(offset).text(",\"pattern\":").text(patterns.get(pattern));
        invertedField(out, orientation);
        out.text(",\"errors\":").number(errors);
        qpskFields(out, orientation);
    }

    private static void invertedField(LineWriter line, Orientation orientation) {
        line.text(orientation == Orientation.INVERTED ? ",\"inverted\":true" : ",\"inverted\":false");
    }

    private void qpskFields(LineWriter line, Orientation orientation) {
        if (style.qpsk) {
            line.text(orientation.isMirrored() ? ",\"mirrored\":true" : ",\"mirrored\":false");
            line.text(",\"rotation\":").number(orientation.rotation());
        }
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
