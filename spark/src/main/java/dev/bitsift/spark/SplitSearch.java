package dev.bitsift.spark;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.MatchHandler;
import dev.bitsift.Orientation;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The matches of one split, one at a time. Spark pulls rows and a finder pushes matches, so the search is stopped
 * after each step or batch of matches, and started again from there when they have been taken.
 */
final class SplitSearch {
    // A step is large enough to make reads cheap, and small enough to stay in the CPU's cache while it is searched.
    private static final int STEP_BYTES = 128 * 1024;
    private static final int BATCH = 1024;

    record Match(long offset, int pattern, Orientation orientation, int errors) {}

    private final BitFinder finder;
    private final Query query;
    private final BitStream stream;
    private final FileWindow window;
    private final Queue<Match> batch = new ArrayDeque<>();
    private final int longest;
    private final int stepBytes;

    /** A match that starts in a step, with its extract, ends at most this many bytes after the step. */
    private final int reachBytes;

    // These are offsets in the file, in bits.
    private final long splitEnd;
    private long stepEnd;
    private long nextStart;
    private long latestOffset;

    SplitSearch(BitFinder finder, Query query, Split split, long firstBit, SeekableByteChannel file) {
        this.finder = finder;
        this.query = query;
        longest = longest(finder, query);
        reachBytes = (longest + query.captureBits(query.extractBits()) + 7) / 8;
        stepBytes = (int) Math.min(Math.max(STEP_BYTES, reachBytes), split.length());
        // One more byte holds the level before a step, which an NRZ code needs.
        window = new FileWindow(file, query.order(), (int) Math.min(1 + stepBytes + reachBytes, split.fileSize()));
        stream = finder.newStream((MatchHandler.Oriented) this::take);
        splitEnd = 8 * split.to();
        nextStart = firstBit;
    }

    /** For {@code noOverlap}: returns the split's first bit that no earlier match covers. The search starts there. */
    static long firstFreeBit(BitFinder finder, Query query, Split split, SeekableByteChannel file) throws IOException {
        long[] free = {8 * split.from()};
        long from = Math.max(0, split.from() - (longest(finder, query) + 7) / 8);
        finder.scanSplit(file, query.order(), from, split.from(), (offset, pattern, inverted, errors) -> {
            free[0] = Math.max(free[0], offset + length(finder, query, pattern));
            return true;
        });
        return free[0];
    }

    /** Returns how many of the file's bits a match of this pattern takes, from its offset on. */
    private static int length(BitFinder finder, Query query, int pattern) {
        return query.captureBits(finder.patterns().get(pattern).length());
    }

    private static int longest(BitFinder finder, Query query) {
        return query.captureBits(
                finder.patterns().stream().mapToInt(BitPattern::length).max().orElseThrow());
    }

    /** Returns the next match, or null after the last. */
    @Nullable
    Match next() throws IOException {
        while (batch.isEmpty() && nextStart < splitEnd) {
            long start = Math.max(0, nextStart - query.code().referenceBits());
            if (nextStart >= stepEnd) {
                stepEnd = Math.min(splitEnd, 8 * (nextStart / 8 + stepBytes));
                window.moveTo(start / 8, stepEnd / 8 + reachBytes);
            }
            nextStart = stepEnd;
            stream.reset(start);
            stream.feed(window.bits(start, stepEnd + longest - 1));
            stream.finish();
        }
        return batch.poll();
    }

    /** Returns the data bits after the match that {@link #next} returned last. */
    byte[] extract(Match match) {
        long end = match.offset() + length(finder, query, match.pattern());
        BitText capture = window.bits(end - query.code().referenceBits(), end + query.captureBits(query.extractBits()));
        int atMost = (int) Math.min(query.extractBits(), capture.length());
        byte[] data = new byte[(atMost + 7) / 8];
        int bytes = (query.code().decode(capture, query.code().referenceBits(), atMost, data) + 7) / 8;
        return bytes == data.length ? data : Arrays.copyOf(data, bytes);
    }

    private boolean take(long offset, int pattern, Orientation orientation, int errors) {
        if (offset >= stepEnd) {
            return false;
        }
        // A search resumes from an offset, so a batch must not end between two matches at the same offset.
        if (batch.size() >= BATCH && offset != latestOffset) {
            nextStart = offset;
            return false;
        }
        batch.add(new Match(offset, pattern, orientation, errors));
        latestOffset = offset;
        if (!query.overlapping()) {
            nextStart = Math.max(stepEnd, offset + length(finder, query, pattern));
        }
        return true;
    }
}
