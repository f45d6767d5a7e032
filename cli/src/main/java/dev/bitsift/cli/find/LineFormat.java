package dev.bitsift.cli.find;

import dev.bitsift.BitText;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines that {@code find} prints for one input. Scripts rely on them. */
final class LineFormat {
    private final boolean json;
    private final boolean namesPatterns;
    private final String prefix;
    private final List<String> patterns = new ArrayList<>();

    LineFormat(boolean json, String file, boolean namesFile, List<String> patterns, boolean namesPatterns) {
        this.json = json;
        this.namesPatterns = namesPatterns;
        this.prefix = json ? "{\"file\":" + quote(file) : namesFile ? file + ":" : "";
        for (String pattern : patterns) {
            // A pattern may hold tabs and line ends, which would read as the end of its column.
            String label = pattern.strip().replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
            this.patterns.add(json ? quote(label) : label);
        }
    }

    void match(LineWriter out, long offset, int pattern, boolean inverted, int errors, @Nullable BitText frame) {
        out.text(prefix);
        if (json) {
            out.text(",\"offset\":").number(offset).text(",\"pattern\":").text(patterns.get(pattern));
            out.text(inverted ? ",\"inverted\":true,\"errors\":" : ",\"inverted\":false,\"errors\":")
                    .number(errors);
            if (frame != null) {
                out.text(",\"extract\":\"")
                        .hex(frame)
                        .text("\",\"extractBits\":")
                        .number(frame.length());
            }
            out.text("}");
        } else {
            out.number(offset);
            if (namesPatterns) {
                out.text(inverted ? "\t~" : "\t").text(patterns.get(pattern));
            }
            if (frame != null) {
                out.text("\t").hex(frame);
            }
        }
        out.endLine();
    }

    void count(LineWriter out, long count) {
        out.text(prefix)
                .text(json ? ",\"count\":" : "")
                .number(count)
                .text(json ? "}" : "")
                .endLine();
    }

    /** All ASCII, so that it is valid whatever the name holds and however the output is decoded. */
    private static String quote(String text) {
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
