package dev.bitsift.internal.search;

import dev.bitsift.internal.match.Members;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Records the matches that start in a range, overlapping ones too, as one task of a {@link ParallelSearch}. It holds a
 * bounded number of matches, and leaves the rest of the range to the calling thread.
 */
final class Split implements MemberHandler {
    private static final int MAX_MATCHES = 1 << 16;

    private final Members members;
    private final ChannelSearch search;
    private final boolean onlyCounts;
    private long[] offsets = new long[64];
    private int[] matched = new int[64];
    private int[] errorCounts = new int[64];
    private int size;
    private long count;
    private long from;
    private long startLimit;
    private long searchedTo;
    private @Nullable Exception failure;

    Split(Members members, ChannelSearch search, boolean onlyCounts) {
        this.members = members;
        this.search = search;
        this.onlyCounts = onlyCounts;
    }

    void assign(long from, long startLimit) {
        this.from = from;
        this.startLimit = startLimit;
        searchedTo = startLimit;
        size = 0;
        count = 0;
    }

    void search(long end) {
        try {
            count = search.scan(from, startLimit, end, onlyCounts ? IGNORE : this);
        } catch (IOException | RuntimeException e) {
            // The failure is thrown later, so that the matches before it are still delivered in order.
            failure = e;
        }
    }

    @Override
    public boolean onMatch(long offset, int member, int errors) {
        if (size >= MAX_MATCHES - members.size() && offset != offsets[size - 1]) {
            searchedTo = offset;
            return false;
        }
        if (size == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * size);
            matched = Arrays.copyOf(matched, 2 * size);
            errorCounts = Arrays.copyOf(errorCounts, 2 * size);
        }
        offsets[size] = offset;
        matched[size] = member;
        errorCounts[size++] = errors;
        return true;
    }

    /** Replays the recorded matches. Returns false if the handler stopped. */
    boolean replay(MemberHandler handler) throws IOException {
        for (int i = 0; i < size; i++) {
            if (!handler.onMatch(offsets[i], matched[i], errorCounts[i])) {
                return false;
            }
        }
        if (failure instanceof IOException e) {
            throw e;
        }
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        return true;
    }

    /** Returns the number of matches that were counted and not recorded. */
    long counted() {
        return onlyCounts ? count : 0;
    }

    long searchedTo() {
        return searchedTo;
    }

    long startLimit() {
        return startLimit;
    }
}
