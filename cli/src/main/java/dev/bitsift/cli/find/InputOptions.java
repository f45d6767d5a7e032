package dev.bitsift.cli.find;

import dev.bitsift.cli.input.Format;
import dev.bitsift.cli.system.Choices;
import java.io.IOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read an input, and how much of it. */
final class InputOptions {
    private static final int MAX_THREADS = 1024;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            completionCandidates = Formats.class,
            description =
                    "packed (default; most significant bit first), lsb, unpacked (one bit in each byte), text (0 and 1) or hex.")
    @Nullable
    Format format;

    @Option(names = "--from", paramLabel = "BIT", description = "Find matches that start at or after this bit.")
    long from;

    @Option(names = "--to", paramLabel = "BIT", description = "Find matches that end before this bit.")
    @Nullable
    Long to;

    @Option(names = "--threads", paramLabel = "N", description = "Search a packed or lsb file on N threads.")
    int threads = 1;

    void validate() {
        if (from < 0 || (to != null && to < from)) {
            throw new IllegalArgumentException(
                    "bad range: --from " + from + (to == null ? "" : " --to " + to) + " needs 0 <= from <= to");
        }
        if (threads < 1 || threads > MAX_THREADS) {
            throw new IllegalArgumentException("--threads is 1 to " + MAX_THREADS + ", not " + threads);
        }
    }

    Format formatOrPacked() {
        return format == null ? Format.PACKED : format;
    }

    /** Refuses a range that an input of this length does not hold. */
    void checkRange(long bits) throws IOException {
        if (to != null ? to > bits : from > bits) {
            throw new IOException("bad range: " + (to != null ? "--to " + to : "--from " + from)
                    + " is past the end of its " + bits + " bits");
        }
    }

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Choices.names(Format.values()).iterator();
        }
    }
}
