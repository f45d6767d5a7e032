package dev.bitsift.simd.lanes;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.paper.Preprocess;
import dev.bitsift.internal.vector.LoopNeeds;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.LoopTables;
import dev.bitsift.simd.loop.Loops;
import dev.bitsift.simd.loop.WarmUpSample;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds Patt and Mask for the vector loops, ordered so that the columns that text is least likely to match come first.
 * A vector is ruled out only when all its lanes are, which in skewed text would take many columns from left to right.
 */
final class Columns {
    /** The number of start bytes that a loop takes in one iteration. */
    static final int ITERATION_BYTES = 2 * Vectors.BYTES;

    // The prefilter and the verification are separate loops. As one loop they outgrow C2's inlining budget, and then
    // allocate on JDK 17.
    private static final Loops FILTER = new LaneLoops(ColumnLoop.class);
    private static final Loops CHECK = new LaneLoops(RowLoop.class);

    static final LoopNeeds NEEDS = LoopNeeds.of(FILTER, CHECK);

    /** Passes these tables to one of the two loops. */
    static final class Lanes extends LoopTables {
        final Columns columns;

        Lanes(Loops loops, Columns columns) {
            super(loops, ITERATION_BYTES, 0, columns.overrun);
            this.columns = columns;
        }
    }

    private static final class LaneLoops extends Loops {
        LaneLoops(Class<? extends Loop> code) {
            // The loop makes no lookups, but a cold iteration makes as much garbage as one with several.
            super(MethodHandles.lookup(), code, 4);
        }

        @Override
        protected List<WarmUpSample> samples() {
            // The second pattern has so few fixed bits in each column that the first two columns give many false
            // positives.
            return Stream.of(SampleText.needle(200, 1), Needle.of("1?0?1?0?0?1?1?1?0?0?1?0?".repeat(3)))
                    .map(this::sample)
                    .toList();
        }

        private WarmUpSample sample(Needle needle) {
            return new WarmUpSample(new Lanes(this, new Columns(needle, 8, false)), needle);
        }
    }

    final int k;

    /** The lowest bit of each lane. */
    final long lowBits;

    /** The distance in bytes from a start's block to each column's block. */
    final int[] offsets;

    /** The entry for a row and column is at {@code k * column + row}, repeated in each lane of the word. */
    final long[] patt;

    final long[] mask;

    /** The largest offset. */
    final int overrun;

    private final LoopTables filter;
    private final LoopTables check;

    Columns(Needle needle, int k, boolean lsbFirst) {
        Preprocess p = new Preprocess(needle, k, lsbFirst);
        this.k = k;
        lowBits = Long.divideUnsigned(-1L, -1L >>> (64 - k));
        overrun = p.last(k - 1) * (k / 8);
        int[] order = rarestFirst(p, needle.shareOfOnes());
        offsets = Arrays.stream(order).map(h -> h * (k / 8)).toArray();
        patt = new long[k * order.length];
        mask = new long[patt.length];
        Arrays.setAll(patt, entry -> lowBits * p.patt(entry % k, order[entry / k]));
        Arrays.setAll(mask, entry -> lowBits * p.mask(entry % k, order[entry / k]));
        filter = new Lanes(FILTER, this);
        check = new Lanes(CHECK, this);
    }

    /**
     * Returns the order of the columns. The one least likely to match comes first, and the others follow by how
     * unlikely they are to match together with it. If there is only one column, it is listed twice.
     */
    private static int[] rarestFirst(Preprocess p, double shareOfOnes) {
        double[][] chances = new double[p.last(p.k - 1) + 1][p.k];
        for (int h = 0; h < chances.length; h++) {
            for (int i = 0; i < p.k; i++) {
                int ones = Long.bitCount(p.patt(i, h));
                int zeros = Long.bitCount(p.mask(i, h)) - ones;
                chances[h][i] = Math.pow(shareOfOnes, ones) * Math.pow(1 - shareOfOnes, zeros);
            }
        }
        int rarest = IntStream.range(0, chances.length)
                .boxed()
                .min(Comparator.comparingDouble(h -> Arrays.stream(chances[h]).sum()))
                .orElseThrow();
        double[] together = new double[chances.length];
        for (int h = 0; h < chances.length; h++) {
            for (int i = 0; i < p.k; i++) {
                together[h] += chances[h][i] * chances[rarest][i];
            }
        }
        Stream<Integer> others = IntStream.range(0, chances.length)
                .filter(h -> h != rarest || chances.length == 1)
                .boxed()
                .sorted(Comparator.comparingDouble(h -> together[h]));
        return Stream.concat(Stream.of(rarest), others).mapToInt(h -> h).toArray();
    }

    /** Returns the end of the bytes before {@code to} whose starts can be compared without loading beyond the text. */
    int loadable(Bits text, int to) {
        return filter.loadable(text, to);
    }

    /**
     * Returns the first byte of the first iteration in which a match starts, or {@code to} if there is none. The range
     * must be a whole number of iterations, and must be {@link #loadable}.
     */
    int find(Bits text, int from, int to) {
        for (int at = from; at < to; at += ITERATION_BYTES) {
            at += (int) filter.run(text, at, to);
            if (at == to || check.run(text, at, at + ITERATION_BYTES) < ITERATION_BYTES) {
                return at;
            }
        }
        return to;
    }
}
