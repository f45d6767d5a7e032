package dev.bitsift.spark;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;

/** The names that a listing leaves out: by default checksum files, {@code _SUCCESS} and unfinished output. */
final class HiddenNames {
    static final String DEFAULT_REGEX = "^[._]";
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[]");

    private final Pattern regex;

    /** An empty regex hides only unfinished uploads, whose names end in {@code ._COPYING_}. */
    HiddenNames(String regex) {
        this.regex = Pattern.compile(regex.isEmpty() ? "(?!)" : regex);
    }

    boolean hides(String name) {
        boolean upload = name.endsWith("._COPYING_");
        boolean partitionFolder = name.startsWith("_") && name.contains("=");
        return upload || (!partitionFolder && regex.matcher(name).find());
    }

    /** As in a shell, a wildcard matches a hidden name only if it asks for one, as {@code _*} does. */
    boolean hidesFrom(Path glob, Path match) {
        for (; glob != null && match != null; glob = glob.getParent(), match = match.getParent()) {
            if (hides(match.getName()) && WILDCARD.matcher(glob.getName()).find() && !asksForOne(glob.getName())) {
                return true;
            }
        }
        return false;
    }

    private boolean asksForOne(String glob) {
        return glob.startsWith("{")
                ? Arrays.stream(glob.substring(1).split(",", -1)).anyMatch(this::asksForOne)
                : hides(glob.replaceFirst("^[\\[\\\\]", ""));
    }
}
