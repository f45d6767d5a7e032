package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/** A cheap and weak test that rules out {@link #span} bytes of starts at a time. */
public interface Probes {
    int span();

    /** The last start byte whose span ends by {@code to} and can be probed without reading past the text. */
    int limit(Bits text, int to);

    /** The first of {@code from, from + span, ...} that is not ruled out, or the first beyond {@code limit}. */
    int skip(Bits text, int from, int limit);
}
