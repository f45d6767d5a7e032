package dev.bitsift.cli.find;

import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Option;
import dev.bitsift.cli.input.Format;
import dev.bitsift.cli.search.Batch;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The options that say how to read an input, and how much of it. */
final class InputOptions {
    static final Option<Boolean> LINES =
            Option.flag("Search each line of text or hex by itself. Output begins LINE:.", "--lines");
    static final Option<Long> FROM =
            new Option<>(Long.class, "BIT", "Find matches that start at or after this bit.", "--from");
    static final Option<Long> TO = new Option<>(Long.class, "BIT", "Find matches that end before this bit.", "--to");
    static final Option<Integer> THREADS =
            new Option<>(Integer.class, "N", "Search a packed or lsb file on N threads.", "--threads");

    private static final int MAX_THREADS = 1024;

    /**
     * A thread is worth starting only for this much of a file. It is also allowed this much heap, and needs far less.
     */
    private static final long BYTES_PER_THREAD = 16 << 20;

    final boolean lines;
    final long from;
    final @Nullable Long to;
    private final @Nullable Integer threads;
    private final Format format;

    InputOptions(Arguments arguments) {
        from = arguments.get(FROM, 0L);
        to = arguments.get(TO);
        threads = arguments.get(THREADS);
        format = arguments.get(Batch.FORMAT, Format.PACKED);
        lines = arguments.has(LINES) || format == Format.RTL433;
        if (from < 0 || (to != null && to < from)) {
            throw new IllegalArgumentException(
                    "bad range: --from " + from + (to == null ? "" : " --to " + to) + " needs 0 <= from <= to");
        }
        if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
            throw new IllegalArgumentException("--threads is 1 to " + MAX_THREADS + ", not " + threads);
        }
        if (lines && !format.hasLines() && format != Format.RTL433) {
            throw new IllegalArgumentException("--lines needs --format text or --format hex");
        }
    }

    /** Returns how many threads should search a packed file of this size. */
    int threadsFor(long bytes) {
        if (threads != null) {
            return threads;
        }
        Runtime runtime = Runtime.getRuntime();
        long worthwhile = Math.min(bytes, runtime.maxMemory()) / BYTES_PER_THREAD;
        return (int) Math.max(1, Math.min(worthwhile, runtime.availableProcessors()));
    }

    /** Refuses a range that an input of this length does not hold. */
    void checkRange(long bits) throws IOException {
        if (to != null ? to > bits : from > bits) {
            throw new IOException("bad range: " + (to != null ? "--to " + to : "--from " + from)
                    + " is past the end of its " + bits + " bits");
        }
    }
}
