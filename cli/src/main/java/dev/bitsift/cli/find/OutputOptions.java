package dev.bitsift.cli.find;

import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Option;
import org.jspecify.annotations.Nullable;

/** The options that say what to print. */
final class OutputOptions {
    static final Option<Boolean> COUNT = Option.flag("Print how many matches there are.", "-c", "--count");
    static final Option<Long> MAX_COUNT =
            new Option<>(Long.class, "N", "Stop after N matches in each file.", "-m", "--max-count");
    static final Option<Boolean> LAST = Option.flag("Print only the last match.", "--last");
    static final Option<Integer> EXTRACT =
            new Option<>(Integer.class, "BITS", "Add the BITS after each match, in hex.", "--extract");

    private static final int MAX_EXTRACT = 1 << 24;

    final boolean count;
    final @Nullable Long maxCount;
    final boolean last;
    final @Nullable Integer extract;

    OutputOptions(Arguments arguments) {
        count = arguments.has(COUNT);
        maxCount = arguments.get(MAX_COUNT);
        last = arguments.has(LAST);
        extract = arguments.get(EXTRACT);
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
