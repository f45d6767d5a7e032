package dev.bitsift.internal.search;

import dev.bitsift.MatchHandler;
import dev.bitsift.internal.bits.Bits;
import java.util.Arrays;
import java.util.Objects;
import java.util.Spliterators;
import java.util.function.LongConsumer;

/** The offsets of a search, found in batches that start at one match and double. */
public final class LazyMatches extends Spliterators.AbstractLongSpliterator implements MatchHandler {
    private static final int MAX_BATCH = 1024;

    private final Searcher searcher;
    private final Bits text;
    private final long to;
    private long from;
    private long[] batch = new long[1];
    private int size;
    private int taken;
    private int wanted = 1;
    private boolean exhausted;

    public LazyMatches(Searcher searcher, Bits text, long from, long to) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        Objects.checkFromToIndex(from, to, text.end() - text.start());
        this.searcher = searcher;
        this.text = text;
        this.from = from;
        this.to = to;
    }

    @Override
    public boolean tryAdvance(LongConsumer action) {
        if (taken == size && !exhausted) {
            size = 0;
            taken = 0;
            exhausted = true;
            searcher.search(text, from, to, Goal.HANDLE, this);
            wanted = Math.min(2 * wanted, MAX_BATCH);
        }
        if (taken == size) {
            return false;
        }
        action.accept(batch[taken++]);
        return true;
    }

    @Override
    public boolean onMatch(long offset, int pattern, boolean inverted, int errors) {
        // The next batch starts at a new offset, so this one takes all the patterns that match at its last.
        if (size >= wanted && offset != batch[size - 1]) {
            exhausted = false;
            return false;
        }
        if (size == batch.length) {
            batch = Arrays.copyOf(batch, 2 * size);
        }
        batch[size++] = offset;
        from = searcher.after(offset, searcher.members().member(pattern, inverted));
        exhausted = size < wanted || searcher.members().size() > 1;
        return exhausted;
    }
}
