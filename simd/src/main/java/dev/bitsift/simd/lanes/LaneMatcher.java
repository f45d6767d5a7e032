package dev.bitsift.simd.lanes;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.paper.BinaryHash;
import dev.bitsift.internal.paper.LoopCopies;
import dev.bitsift.internal.paper.PaperMatcher;
import dev.bitsift.internal.vector.Strategy;
import dev.bitsift.simd.jvm.Vectors;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Runs one of the paper's algorithms with its comparisons in vector lanes. Hash shifts and Skip probes just as they do
 * in scalar code. Where shifts are short or buckets are crowded, the lanes compare all starts in a <em>stretch</em> of
 * text, and the algorithm continues after it.
 */
public final class LaneMatcher implements Matcher {
    // Even Naive works in stretches, because cold vector code allocates and only a new call picks up the compiled code.
    private static final int NAIVE_STRETCH_BYTES = 32 * 1024;
    // The stretch doubles for as long as the algorithm keeps handing back to the lanes straight away.
    private static final int MIN_STRETCH_BYTES = 8 * Vectors.BYTES;
    private static final int MAX_STRETCH_BYTES = 4 * 1024;

    private final PaperMatcher scalar;

    /** The algorithm's {@link Race}, or null for Naive, which leaves every start to the lanes. */
    private final @Nullable LoopCopies race;

    private final Columns columns;
    private final int firstStretch;

    private LaneMatcher(PaperMatcher scalar, @Nullable Race race, Columns columns, int firstStretch) {
        this.scalar = scalar;
        this.race = race == null ? null : new LoopCopies(MethodHandles.lookup(), race, scalar.t);
        this.columns = columns;
        this.firstStretch = firstStretch;
    }

    public static Strategy<Matcher> naive(PaperMatcher scalar, Needle needle, int k, boolean lsbFirst) {
        Columns columns = new Columns(needle, k, lsbFirst);
        return new LaneMatcher(scalar, null, columns, NAIVE_STRETCH_BYTES).vectorized();
    }

    /**
     * Returns a matcher for Hash or Skip. Its lanes have 8 bits whatever k is, because wider lanes need more
     * rows for the same starts.
     */
    public static Strategy<Matcher> skipping(PaperMatcher scalar, Needle needle, boolean lsbFirst) {
        Columns columns = new Columns(needle, 8, lsbFirst);
        Race race = scalar instanceof BinaryHash ? new HashRace() : new SkipRace();
        return new LaneMatcher(scalar, race, columns, MIN_STRETCH_BYTES).vectorized();
    }

    /** Wraps this matcher with no speed, since an algorithm that the user named is never compared with another. */
    private Strategy<Matcher> vectorized() {
        return Strategy.vector("lanes", this, Double.NaN, Columns.NEEDS);
    }

    @Override
    public long seek(Bits text, long from, long last, long previous) {
        int loadable = columns.loadable(text, (int) (last >>> 3) + 1);
        // Matches come in clusters, and scalar code finds a nearby match sooner than the lanes would.
        boolean matchIsNear = previous != NONE;
        int stretchBytes = 0;
        for (long s = from; s <= last; matchIsNear = false) {
            if (!matchIsNear) {
                long resumed = s;
                s = race == null ? s : race.seek(scalar, text, s, last);
                if (s == NONE) {
                    break;
                }
                boolean atOnce = s - resumed < 8L * stretchBytes;
                stretchBytes = Math.max(firstStretch, atOnce ? Math.min(2 * stretchBytes, MAX_STRETCH_BYTES) : 0);
                int at = (int) (s >>> 3);
                int end = at + (Math.max(0, Math.min(loadable - at, stretchBytes)) & -Columns.ITERATION_BYTES);
                int stop = end > at ? columns.find(text, at, end) : at;
                s = Math.max(s, 8L * stop);
                if (stop == end && end > at) {
                    continue;
                }
            }
            long upTo = s >= 8L * (loadable - Columns.ITERATION_BYTES)
                    ? last
                    : Math.min(last, s + 8L * Columns.ITERATION_BYTES - 1);
            long match = scalar.seek(text, s, upTo, previous);
            if (match != NONE) {
                return match;
            }
            s = upTo + 1;
        }
        return NONE;
    }
}
