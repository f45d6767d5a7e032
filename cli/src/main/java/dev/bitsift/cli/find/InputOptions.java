package dev.bitsift.cli.find;

import dev.bitsift.cli.input.Format;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read an input, and how much of it. */
final class InputOptions {
    private static final int MAX_THREADS = 1024;

    // A thread needs this much of a file to repay its start, and leaves most of this much heap free.
    private static final long BYTES_PER_THREAD = 16 << 20;

    @Option(names = "--lines", description = "Search each line of text or hex by itself. Output begins LINE:.")
    boolean lines;

    @Option(names = "--from", paramLabel = "BIT", description = "Find matches that start at or after this bit.")
    long from;

    @Option(names = "--to", paramLabel = "BIT", description = "Find matches that end before this bit.")
    @Nullable
    Long to;

    @Option(names = "--threads", paramLabel = "N", description = "Search a packed or lsb file on N threads.")
    private @Nullable Integer threads;

    void validate(Format format) {
        if (from < 0 || (to != null && to < from)) {
            throw new IllegalArgumentException(
                    "bad range: --from " + from + (to == null ? "" : " --to " + to) + " needs 0 <= from <= to");
        }
        if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
            throw new IllegalArgumentException("--threads is 1 to " + MAX_THREADS + ", not " + threads);
        }
        if (lines && !format.hasLines()) {
            throw new IllegalArgumentException("--lines needs --format text or --format hex");
        }
    }

    /** How many threads search a packed file of this size. */
    int threadsFor(long bytes) {
        if (threads != null) {
            return threads;
        }
        Runtime runtime = Runtime.getRuntime();
        long repaid = Math.min(bytes, runtime.maxMemory()) / BYTES_PER_THREAD;
        return (int) Math.max(1, Math.min(repaid, runtime.availableProcessors()));
    }

    /** Refuses a range that an input of this length does not hold. */
    void checkRange(long bits) throws IOException {
        if (to != null ? to > bits : from > bits) {
            throw new IOException("bad range: " + (to != null ? "--to " + to : "--from " + from)
                    + " is past the end of its " + bits + " bits");
        }
    }
}
