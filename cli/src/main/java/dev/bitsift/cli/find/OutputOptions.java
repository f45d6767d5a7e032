package dev.bitsift.cli.find;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to print. */
final class OutputOptions {
    private static final int MAX_EXTRACT = 1 << 24;

    @Option(
            names = {"-c", "--count"},
            description = "Print how many matches there are.")
    boolean count;

    @Option(
            names = {"-m", "--max-count"},
            paramLabel = "N",
            description = "Stop after N matches in each file.")
    @Nullable
    Long maxCount;

    @Option(names = "--last", description = "Print only the last match.")
    boolean last;

    @Option(names = "--extract", paramLabel = "BITS", description = "Add the BITS after each match, in hex.")
    @Nullable
    Integer extract;

    @Option(names = "--json", description = "Print one JSON object a line.")
    boolean json;

    @Option(names = "--stats", description = "Print the engine, bytes and time on standard error.")
    boolean stats;

    void validate() {
        if (maxCount != null && maxCount < 0) {
            throw new IllegalArgumentException("--max-count is 0 or more, not " + maxCount);
        }
        if (extract != null && (extract < 1 || extract > MAX_EXTRACT)) {
            throw new IllegalArgumentException("--extract is 1 to " + MAX_EXTRACT + " bits, not " + extract);
        }
        if (last && (count || maxCount != null)) {
            throw new IllegalArgumentException("--last does not go with --count or --max-count");
        }
        if (count && extract != null) {
            throw new IllegalArgumentException("--extract does not go with --count, which prints no matches");
        }
    }
}
