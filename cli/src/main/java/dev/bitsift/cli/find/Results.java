package dev.bitsift.cli.find;

import dev.bitsift.BitText;
import dev.bitsift.MatchHandler;
import dev.bitsift.Orientation;
import dev.bitsift.cli.output.LineFormat;
import org.jspecify.annotations.Nullable;

/** Receives the matches in one text, and prints those that the options ask for. */
final class Results implements MatchHandler.Oriented {
    /** The source of the bits that {@code --extract} prints. */
    interface Extracts {
        /** Returns {@code bits} bits from offset {@code from}, or fewer at the end of the input. */
        BitText read(long from, int bits);
    }

    // A match this far from the one before is printed at once, or it could wait in the buffer for minutes.
    private static final long SPARSE_BITS = 8L << 20;

    private final Coding coding;
    private final OutputOptions options;
    private final boolean overlapping;
    private final LineFormat format;
    private @Nullable Extracts extracts;
    private long seen;
    private long total;

    // These describe the latest match.
    private long offset = -SPARSE_BITS;
    private int pattern;
    private Orientation orientation = Orientation.UPRIGHT;
    private int errors;
    private @Nullable BitText extract;

    Results(Coding coding, boolean overlapping, OutputOptions options, LineFormat format) {
        this.coding = coding;
        this.overlapping = overlapping;
        this.options = options;
        this.format = format;
        format.setExtractsLsbFirst(options.lsbFirst);
    }

    MatchHandler handler() {
        return options.count && options.limit == Long.MAX_VALUE ? IGNORE : this;
    }

    /** Returns how many of the capture's bits an extract takes. */
    int extractedBits() {
        return options.extract == null ? 0 : coding.captureBits(options.extract);
    }

    void extractFrom(Extracts source) {
        extracts = options.extract == null ? null : source;
    }

    /**
     * Returns whether the search may start near the end. It may not without overlap, where each match depends on the
     * last.
     */
    boolean wantsOnlyTheLast() {
        return options.last && overlapping;
    }

    boolean isFull() {
        return seen >= options.limit;
    }

    boolean any() {
        return seen > 0 || total > 0;
    }

    /** Starts afresh, on this line and row of the input. */
    void beginText(long line, long row) {
        format.setPlace(line, row);
        seen = 0;
        total = 0;
        offset = 0;
    }

    /** Adds the number of matches that a search returned to the total. */
    void add(long count) {
        total += Math.min(count, options.limit);
    }

    @Override
    public boolean onMatch(long offset, int pattern, Orientation orientation, int errors) {
        if (isFull()) {
            return false;
        }
        seen++;
        boolean sparse = offset - this.offset >= SPARSE_BITS;
        this.offset = offset;
        this.pattern = pattern;
        this.orientation = orientation;
        this.errors = errors;
        extract = null;
        if (!options.count && !options.last) {
            printLatest();
            if (sparse) {
                format.flush();
            }
        }
        return !isFull();
    }

    private void printLatest() {
        format.match(offset, pattern, orientation, errors, extract != null ? extract : readExtract());
    }

    private @Nullable BitText readExtract() {
        if (extracts == null) {
            return null;
        }
        long end = offset + coding.matchBits(pattern);
        int reference = coding.referenceBits();
        return coding.decode(extracts.read(end - reference, reference + extractedBits()));
    }

    /** Saves the latest match's extract for {@code --last}. Call it before a stream's history drops those bits. */
    void keepLastExtract() {
        if (options.last && seen > 0 && extract == null) {
            extract = readExtract();
        }
    }

    void finish() {
        if (options.count) {
            format.count(total);
        } else if (options.last && seen > 0) {
            printLatest();
        }
    }
}
