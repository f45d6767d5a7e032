package dev.bitsift.cli.find;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.MatchHandler;
import dev.bitsift.cli.output.LineFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Receives the matches in one text, and prints those that the options ask for. */
final class Results implements MatchHandler {
    /** The source of the bits that {@code --extract} prints. */
    interface Extracts {
        /** Returns {@code bits} bits from offset {@code from}, or fewer at the end of the input. */
        BitText read(long from, int bits);
    }

    // A match this far from the one before is printed at once, or it could wait in the buffer for minutes.
    private static final long SPARSE_BITS = 8L << 20;

    private final List<BitPattern> patterns;
    private final OutputOptions options;
    private final boolean overlapping;
    private final LineFormat format;
    private @Nullable Extracts extracts;
    private long seen;
    private long total;

    // These describe the latest match.
    private long offset = -SPARSE_BITS;
    private int pattern;
    private boolean inverted;
    private int errors;
    private @Nullable BitText extract;

    Results(BitFinder finder, boolean overlapping, OutputOptions options, LineFormat format) {
        this.patterns = finder.patterns();
        this.overlapping = overlapping;
        this.options = options;
        this.format = format;
        format.setExtractsLsbFirst(options.lsbFirst);
    }

    MatchHandler handler() {
        return options.count && options.limit == Long.MAX_VALUE ? IGNORE : this;
    }

    int extractedBits() {
        return options.extract == null ? 0 : options.extract;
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
    public boolean onMatch(long offset, int pattern, boolean inverted, int errors) {
        if (isFull()) {
            return false;
        }
        seen++;
        boolean sparse = offset - this.offset >= SPARSE_BITS;
        this.offset = offset;
        this.pattern = pattern;
        this.inverted = inverted;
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
        format.match(offset, pattern, inverted, errors, extract != null ? extract : readExtract());
    }

    private @Nullable BitText readExtract() {
        return extracts == null
                ? null
                : extracts.read(offset + patterns.get(pattern).length(), extractedBits());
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
