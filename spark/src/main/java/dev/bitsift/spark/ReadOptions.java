package dev.bitsift.spark;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bitsift.Algorithm;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.LineCode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.PatternSyntaxException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.PathFilter;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The options of a read, checked. Their names ignore case, as all of Spark's do. */
final class ReadOptions {
    /** The options that default to Spark's setting of the same name, under {@code spark.sql.files}. */
    static final List<String> SETTINGS = List.of("ignoreMissingFiles", "ignoreCorruptFiles", "ignoredPathSegmentRegex");

    private static final int MAX_EXTRACT = 1 << 24;
    private static final List<String> NAMES = List.of(
            "pattern",
            "inverted",
            "code",
            "qpsk",
            "maxErrors",
            "align",
            "noOverlap",
            "format",
            "extract",
            "engine",
            "algorithm",
            "blockSize",
            "hashBits",
            "path",
            "paths",
            "pathGlobFilter",
            "recursiveFileLookup",
            "ignoreMissingFiles",
            "ignoreCorruptFiles",
            "ignoredPathSegmentRegex");

    private enum Format {
        PACKED,
        LSB
    }

    private final Map<String, String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> hadoopSettings = new TreeMap<>();
    private final Query query;
    private final List<String> paths;
    private final PathFilter nameFilter;
    private final boolean recursive;
    private final HiddenNames hiddenNames;
    private final Tolerance tolerance;

    ReadOptions(Map<String, String> options, Map<String, String> overrides) {
        given.putAll(options);
        given.putAll(overrides);
        try {
            given.forEach(this::classify);
            query = readQuery();
            query.check();
            paths = readPaths();
            nameFilter = readNameFilter();
            recursive = flag("recursiveFileLookup", true);
            hiddenNames = readHiddenNames();
            tolerance = new Tolerance(flag("ignoreMissingFiles", false), flag("ignoreCorruptFiles", false));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("bitsift: " + e.getMessage(), e);
        }
    }

    /** Returns whether a flag's value, which need not have been checked, means true. */
    static boolean isTrue(@Nullable String value) {
        return value != null && spelling(value).equals("true");
    }

    Query query() {
        return query;
    }

    List<String> paths() {
        return paths;
    }

    PathFilter nameFilter() {
        return nameFilter;
    }

    boolean recursive() {
        return recursive;
    }

    /** Returns the session's Hadoop configuration, with the settings among these options. */
    Configuration hadoop(SparkSession session) {
        Configuration hadoop = session.sessionState().newHadoopConf();
        hadoopSettings.forEach(hadoop::set);
        return hadoop;
    }

    HiddenNames hiddenNames() {
        return hiddenNames;
    }

    Tolerance tolerance() {
        return tolerance;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadOptions that && given.equals(that.given);
    }

    @Override
    public int hashCode() {
        return Objects.hash(query, paths);
    }

    /** Keeps a Hadoop setting, and refuses an unknown option. To ignore a misspelt one would silently change the rows. */
    private void classify(String name, @Nullable String value) {
        if (value == null) {
            throw new IllegalArgumentException("the option " + name + " has no value");
        }
        String letters = name.replaceAll("\\P{Alpha}", "");
        String meant =
                NAMES.stream().filter(letters::equalsIgnoreCase).findAny().orElse(null);
        if (meant == null && name.contains(".")) {
            hadoopSettings.put(name, value);
        } else if (!name.equalsIgnoreCase(meant)) {
            throw new IllegalArgumentException("unknown option '" + name + "': "
                    + (meant != null ? "did you mean " + meant + "?" : "the options are " + String.join(", ", NAMES)));
        }
    }

    private Query readQuery() {
        return new Query(
                readPatterns(),
                flag("inverted", false),
                choice("code", LineCode.NONE),
                flag("qpsk", false),
                Objects.requireNonNullElse(number("maxErrors", 0, Integer.MAX_VALUE), 0),
                Objects.requireNonNullElse(number("align", 1, Integer.MAX_VALUE), 1),
                !flag("noOverlap", false),
                choice("format", Format.PACKED) == Format.LSB ? BitOrder.LSB_FIRST : BitOrder.MSB_FIRST,
                Objects.requireNonNullElse(number("extract", 1, MAX_EXTRACT), 0),
                choice("engine", Engine.AUTO),
                choice("algorithm", Algorithm.AUTO),
                number("blockSize", 1, Integer.MAX_VALUE),
                number("hashBits", 1, Integer.MAX_VALUE));
    }

    private List<String> readPatterns() {
        String all = given.get("pattern");
        if (all == null) {
            throw new IllegalArgumentException("the option pattern is missing: give one such as 0x1ACFFC1D");
        }
        List<String> patterns =
                Arrays.stream(all.split(";", -1)).map(String::strip).toList();
        for (int i = 0; i < patterns.size(); i++) {
            String which = patterns.size() == 1 ? "" : "pattern " + (i + 1) + " of " + patterns.size() + ": ";
            // The lines of a pattern file would otherwise be joined into one long pattern.
            if (patterns.get(i).lines().count() > 1) {
                throw new IllegalArgumentException(which + "a pattern is one line: put ';' between several");
            }
            try {
                BitPattern.parse(patterns.get(i));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(which + e.getMessage(), e);
            }
        }
        return patterns;
    }

    /** Spark passes one path as {@code path}, and several as a JSON array in {@code paths}. */
    private List<String> readPaths() {
        List<String> all = new ArrayList<>();
        try {
            if (given.containsKey("paths")) {
                all.addAll(Arrays.asList(new ObjectMapper().readValue(given.get("paths"), String[].class)));
            }
        } catch (IOException e) {
            throw new IllegalArgumentException("paths is a JSON array of strings, not " + given.get("paths"), e);
        }
        if (given.containsKey("path")) {
            all.add(given.get("path"));
        }
        if (all.isEmpty() || all.contains("")) {
            throw new IllegalArgumentException("a path is missing: pass it to load(), or set the option path");
        }
        return all;
    }

    private PathFilter readNameFilter() {
        String glob = given.get("pathGlobFilter");
        try {
            return glob == null ? path -> true : new GlobFilter(glob);
        } catch (IOException e) {
            throw new IllegalArgumentException("pathGlobFilter: " + e.getMessage(), e);
        }
    }

    private HiddenNames readHiddenNames() {
        try {
            return new HiddenNames(given.getOrDefault("ignoredPathSegmentRegex", HiddenNames.DEFAULT_REGEX));
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("ignoredPathSegmentRegex: " + e.getMessage(), e);
        }
    }

    private boolean flag(String name, boolean otherwise) {
        return indexIn(List.of("false", "true"), name, otherwise ? 1 : 0) == 1;
    }

    private <T extends Enum<T>> T choice(String name, T otherwise) {
        T[] values = otherwise.getDeclaringClass().getEnumConstants();
        List<String> spellings =
                Arrays.stream(values).map(value -> spelling(value.name())).toList();
        return values[indexIn(spellings, name, Arrays.asList(values).indexOf(otherwise))];
    }

    private int indexIn(List<String> spellings, String name, int otherwise) {
        String value = given.get(name);
        int index = value == null ? otherwise : spellings.indexOf(spelling(value));
        if (index < 0) {
            throw new IllegalArgumentException(
                    name + " is one of " + String.join(", ", spellings) + ", not '" + value + "'");
        }
        return index;
    }

    private static String spelling(String value) {
        return value.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private @Nullable Integer number(String name, int least, int most) {
        String value = given.get(name);
        if (value == null) {
            return null;
        }
        long number = value.strip().matches("\\d{1,18}") ? Long.parseLong(value.strip()) : -1;
        if (number < least || number > most) {
            String range = number <= most && most == Integer.MAX_VALUE ? least + " or more" : least + " to " + most;
            throw new IllegalArgumentException(name + " is a whole number, " + range + ", not '" + value + "'");
        }
        return (int) number;
    }
}
