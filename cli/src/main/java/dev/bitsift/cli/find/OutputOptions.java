package dev.bitsift.cli.find;

import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Option;
import dev.bitsift.cli.search.CountOptions;
import dev.bitsift.cli.search.Order;
import org.jspecify.annotations.Nullable;

/** The options that say what to print. */
final class OutputOptions {
    static final CountOptions COUNTS = new CountOptions("matches");
    static final Option<Boolean> LAST = Option.flag("Print only the last match.", "--last");
    static final Option<Integer> EXTRACT = new Option<>(
            Integer.class, "BITS", "Add the BITS after each match, in hex, with any line code decoded.", "--extract");
    static final Option<Order> ORDER = new Option<>(
            Order.class, "NAME", "msb (default) or lsb: the bit of each extracted byte that comes first.", "--order");

    private static final int MAX_EXTRACT = 1 << 24;

    final boolean count;
    final long limit;
    final boolean last;
    final @Nullable Integer extract;
    final boolean lsbFirst;

    OutputOptions(Arguments arguments) {
        count = arguments.has(COUNTS.count);
        limit = COUNTS.limit(arguments);
        last = arguments.has(LAST);
        extract = arguments.get(EXTRACT);
        Order order = arguments.get(ORDER);
        lsbFirst = order == Order.LSB;
        if (order != null && extract == null) {
            throw new IllegalArgumentException(
                    "--order is for the bytes of --extract: for the input's, use --format lsb or a pattern with lsb:");
        }
        if (extract != null && (extract < 1 || extract > MAX_EXTRACT)) {
            throw new IllegalArgumentException("--extract is 1 to " + MAX_EXTRACT + " bits, not " + extract);
        }
        if (last && (count || arguments.get(COUNTS.maxCount) != null)) {
            throw new IllegalArgumentException("--last does not go with --count or --max-count");
        }
        if (count && extract != null) {
            throw new IllegalArgumentException("--extract does not go with --count, which prints no matches");
        }
    }
}
