package dev.bitsift.cli.search;

import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Option;

/** The options that count a command's results, and stop after some. */
public final class CountOptions {
    public final Option<Boolean> count;
    public final Option<Long> maxCount;

    /** {@code results} is the help's word for what is counted, such as "matches". */
    public CountOptions(String results) {
        count = Option.flag("Print how many " + results + " there are.", "-c", "--count");
        maxCount = new Option<>(Long.class, "N", "Stop after N " + results + " in each file.", "-m", "--max-count");
    }

    /** Returns the value of {@code --max-count}, or {@link Long#MAX_VALUE} if it was not given. */
    public long limit(Arguments arguments) {
        long limit = arguments.get(maxCount, Long.MAX_VALUE);
        if (limit < 0) {
            throw new IllegalArgumentException("--max-count is 0 or more, not " + limit);
        }
        return limit;
    }
}
