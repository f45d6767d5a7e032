package dev.bitsift;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.search.StreamSearch;
import java.util.Objects;

/**
 * A search over a stream that arrives in chunks of any bit length. Get one from {@link BitFinder#newStream}.
 *
 * <p>Offsets count from the start of the stream, and the results do not depend on how it was cut. A match is reported
 * by the call that feeds its last bit. There is one exception, which keeps results in order when patterns differ in
 * length: a match waits while a longer pattern that would come before it may still match, at the latest until
 * {@link #finish()}.
 *
 * <p>Each chunk can cost one more pass over the longest pattern, so chunks much shorter than that are slow.
 *
 * <p>A stream keeps no reference to a chunk, holds about three times the size of the longest pattern plus 12 bytes for
 * each other pattern, and allocates nothing once warm. It is not thread-safe, and its handler must not call
 * {@code feed}, {@code finish} or {@code reset}. An exception from the handler reaches the caller and stops the search.
 */
public final class BitStream {
    private final StreamSearch search;

    BitStream(StreamSearch search) {
        this.search = search;
    }

    /**
     * Searches the next chunk.
     *
     * @param chunk the next bits
     * @return false if the handler has stopped the search; chunks are then ignored until a reset
     * @throws IllegalStateException if the stream is finished
     */
    public boolean feed(BitText chunk) {
        return feed(chunk, 0, chunk.length());
    }

    /**
     * Searches a range of a text as the next chunk.
     *
     * @param chunk holds the next bits
     * @param from the first bit
     * @param to the bit after the last
     * @return false if the handler has stopped the search; chunks are then ignored until a reset
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= chunk.length()}
     * @throws IllegalStateException if the stream is finished
     */
    public boolean feed(BitText chunk, long from, long to) {
        Objects.checkFromToIndex(from, to, chunk.length());
        Bits view = chunk.view();
        return search.feed(view, view.start() + from, view.start() + to);
    }

    /** Ends the stream, and reports the matches that were waiting for a longer pattern. */
    public void finish() {
        search.finish();
    }

    /** Forgets everything fed so far. The next bit has offset 0. */
    public void reset() {
        reset(0);
    }

    /**
     * Forgets everything fed so far, as after a gap in the input.
     *
     * @param position the offset of the next bit, from which alignment is reckoned too; 0 to 2^62
     * @throws IllegalArgumentException if the position is out of range
     */
    public void reset(long position) {
        search.reset(position);
    }

    /**
     * Returns the offset of the next bit to be fed.
     *
     * @return the offset
     */
    public long position() {
        return search.position();
    }

    /**
     * Returns how many matches were reported since the last reset.
     *
     * @return the number of matches
     */
    public long count() {
        return search.count();
    }
}
