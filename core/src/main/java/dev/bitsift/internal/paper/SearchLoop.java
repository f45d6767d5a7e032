package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.match.Matcher;

/**
 * The searching phase of an algorithm. It has no state, so that {@link LoopCopies} can copy it. A copy reads the text
 * through its constant {@link Blocks}, and the original class through {@link PaperMatcher#t}.
 */
public interface SearchLoop {
    /** Tries the shifts from {@code from} to {@code upTo} inclusive, and returns the one found or {@link Matcher#NONE}. */
    long seek(PaperMatcher tables, Bits text, long from, long upTo);
}
