package dev.bitsift.internal.paper;

import static dev.bitsift.internal.match.Matcher.NONE;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;

/**
 * Makes a loop that is written once over k as fast as one written for a single k. The loop runs as a
 * {@linkplain Copies copy} in which k, the bit order and the kind of storage are constants. The original class runs
 * only at the ends of the text, and to count inspections.
 */
public final class LoopCopies implements SearchLoop {
    private final SearchLoop original;
    private final SearchLoop forArrays;
    private final SearchLoop forBuffers;

    /** The lookup must be from the package of {@code original}. */
    public LoopCopies(MethodHandles.Lookup host, SearchLoop original, Blocks t) {
        this.original = original;
        forArrays = copy(host, t, true);
        forBuffers = copy(host, t, false);
    }

    private SearchLoop copy(MethodHandles.Lookup host, Blocks t, boolean forArrays) {
        Blocks constant = t.constant(forArrays);
        return constant == t ? original : Copies.of(host, SearchLoop.class, original.getClass(), constant);
    }

    @Override
    public long seek(PaperMatcher tables, Bits text, long from, long upTo) {
        SearchLoop copy = text.array() != null ? forArrays : forBuffers;
        // Between these shifts every word that is compared lies in the text.
        int margin = tables.p.k + Long.SIZE;
        long innerFrom = Math.max(from, 8L * text.firstByte() + margin);
        long innerUpTo = Math.min(upTo, 8L * text.endByte() - tables.p.m - margin);
        if (copy == original || innerFrom > innerUpTo) {
            return original.seek(tables, text, from, upTo);
        }
        long s = from < innerFrom ? original.seek(tables, text, from, innerFrom - 1) : NONE;
        if (s == NONE) {
            s = copy.seek(tables, text, innerFrom, innerUpTo);
        }
        return s == NONE && innerUpTo < upTo ? original.seek(tables, text, innerUpTo + 1, upTo) : s;
    }
}
