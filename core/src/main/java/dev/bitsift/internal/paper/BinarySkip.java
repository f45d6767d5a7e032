package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Binary-Skip-Search, from Figure 4 of the paper. It probes one block {@code T[j]} in every {@code m / k - 1}. The
 * block's bucket lists where it occurs in the pattern, and each of those positions gives one shift to compare. The
 * figure's pair (i, pos) is the position {@code k pos - i} here. It needs {@code m >= 2k} and no wildcard.
 *
 * <p>The figure has four mistakes. Its buckets hold one factor more than a probe needs, so a match could be found
 * twice. Line 8 of the search means Patt where it says P, and can read before the text. Lines 8 and 10 must include
 * block {@code Last[i]}. Line 10 must output {@code (j - pos) k + i}. The paper's example of the buckets has two more:
 * (4,2) belongs under {@code 11001011}, and (0,1) is missing under {@code 00101100}.
 *
 * <p>Preprocessing takes O(m k) time and memory. A search takes O(n m / k) time at worst, and makes about n / (m - k)
 * probes on random text.
 */
public final class BinarySkip extends PaperMatcher {
    // This limits the buckets to 2 MiB. Without a limit they would take 256 MiB for the longest pattern.
    private static final int MAX_FACTORS = 8192;

    /** The number of blocks from one probe to the next. */
    public final int shift;

    /** The highest position in any bucket. A probe of block j decides the {@code shift k} shifts from {@code j k} less this. */
    public final int rightmost;

    /** The paper's S. */
    public final Buckets buckets;

    public BinarySkip(Needle needle, Blocks t) {
        super(needle, t, /* rightToLeft= */ false, new Loop());
        shift = Math.min(p.m / p.k - 1, MAX_FACTORS / p.k); // Line 3.
        rightmost = p.m - p.k - 1;
        buckets = precomputeSkipTable(p, rightmost, shift * p.k); // Line 2.
    }

    /** Precompute-Skip-Table, from the left half of the figure, for the last {@code count} factors up to a position. */
    static Buckets precomputeSkipTable(Preprocess p, int rightmost, int count) {
        int leftmost = rightmost - count + 1; // Line 4. It is m mod k, unless the pattern is very long.
        long[] factors = new long[count];
        for (int j = leftmost; j <= rightmost; j++) { // Line 3.
            factors[j - leftmost] = p.factor(j); // Lines 5 and 7 to 10.
        }
        return new Buckets(factors, leftmost, p.k); // Lines 1 and 6.
    }

    /** Returns the last block whose probe decides shift s. For s = 0 that is line 4 of the search. */
    public int probeFor(long s, int k) {
        return (int) ((s + rightmost) / k);
    }

    /** The search, whose inner loop can be run by itself. */
    public interface Search extends SearchLoop {
        /** Compares at each position in the bucket of block j, and returns the first match in the range, or NONE. */
        long check(BinarySkip skip, Bits text, int j, int bucket, long from, long upTo);

        /** Returns the copy of the search that has this constant, or the original if there is no constant. */
        static Search with(@Nullable Blocks constant) {
            return constant == null
                    ? new Loop()
                    : Copies.of(MethodHandles.lookup(), Search.class, Loop.class, constant);
        }
    }

    static final class Loop implements Search {
        private static final @Nullable Blocks T = Copies.constants(MethodHandles.lookup(), Blocks.class);

        @Override
        public long seek(PaperMatcher tables, Bits text, long from, long upTo) {
            Blocks t = T != null ? T : tables.t;
            BinarySkip skip = (BinarySkip) tables;
            int k = t.k();
            int firstProbe = skip.probeFor(from, k); // Line 4.
            int probes = (skip.probeFor(upTo, k) - firstProbe) / skip.shift + 1;
            // The loop counts probes and not blocks, because C2 unrolls only a loop with a constant step.
            for (int probe = 0; probe < probes; probe++) { // Line 5.
                long block = t.block(text, firstProbe + probe * skip.shift); // This is T[j].
                while (skip.buckets.isSurelyEmpty(block, k)) {
                    if (++probe >= probes) {
                        return NONE;
                    }
                    block = t.block(text, firstProbe + probe * skip.shift);
                }
                int j = firstProbe + probe * skip.shift; // Line 11.
                long s = check(skip, text, j, skip.buckets.find(block, k), from, upTo); // Lines 6 to 10.
                if (s != NONE) {
                    return s;
                }
            }
            return NONE;
        }

        @Override
        public long check(BinarySkip skip, Bits text, int j, int bucket, long from, long upTo) {
            Blocks t = T != null ? T : skip.t;
            Buckets buckets = skip.buckets;
            long jk = (long) j * t.k();
            for (int entry = buckets.first(bucket), end = buckets.end(bucket); entry < end; entry++) { // Line 6.
                long s = jk - buckets.position(entry);
                while (s < from || s > upTo || t.differsAtOnce(skip.rows, text, s)) { // Line 8, for the first blocks.
                    if (++entry == end) {
                        return NONE;
                    }
                    s = jk - buckets.position(entry);
                }
                if (t.occursAt(skip.rows, text, s)) { // Lines 7 to 9.
                    return s; // Line 10.
                }
            }
            return NONE;
        }
    }
}
