package dev.bitsift.internal.search;

import dev.bitsift.internal.bits.Bits;
import java.util.Arrays;
import java.util.Objects;
import java.util.Spliterators;
import java.util.function.LongConsumer;

/** Supplies the offsets of a search on demand. It finds them in batches, whose size starts at one match and doubles. */
public final class LazyMatches extends Spliterators.AbstractLongSpliterator implements MemberHandler {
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
            findBatch();
        }
        if (taken == size) {
            return false;
        }
        action.accept(batch[taken++]);
        return true;
    }

    private void findBatch() {
        size = 0;
        taken = 0;
        searcher.scanMembers(text, from, to, this);
        exhausted = size < wanted;
        // A batch may begin by comparing the whole pattern, so a long pattern gets longer batches.
        int next = Math.min(2 * wanted, Math.max(MAX_BATCH, searcher.members().longest() / 16));
        if (!exhausted && searcher.overlapping() && searcher.members().size() > 1) {
            // The next batch starts at a new offset, so this batch must take all the patterns that match at its last
            // offset.
            long offset = batch[size - 1];
            while (size > 0 && batch[size - 1] == offset) {
                size--;
            }
            wanted = Integer.MAX_VALUE;
            long start = searcher.firstStart(text, offset);
            searcher.visit(text, start, start, text.start() + to, searcher.origin(text), Sink.MEMBERS, this);
        }
        wanted = next;
    }

    @Override
    public boolean onMatch(long offset, int member, int errors) {
        if (size == batch.length) {
            batch = Arrays.copyOf(batch, 2 * size);
        }
        batch[size++] = offset;
        from = searcher.after(offset, member);
        return size < wanted;
    }
}
