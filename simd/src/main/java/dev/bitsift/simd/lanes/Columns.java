package dev.bitsift.simd.lanes;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.paper.Preprocess;
import dev.bitsift.internal.vector.Vectorized;
import dev.bitsift.internal.warmup.SampleText;
import dev.bitsift.simd.jvm.Loops;
import dev.bitsift.simd.jvm.Vectors;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Patt and Mask for the vector loops, with the columns that text is least likely to match first. A vector is ruled out
 * only when all its lanes are, which in skewed text would take many columns from left to right.
 */
final class Columns {
    /** The bytes of starts that a loop takes at a time. */
    static final int TURN = 2 * Vectors.BYTES;

    /** Vector code. {@code from} and {@code to} are indexes of the source, and the result is a distance from the first. */
    interface Loop {
        int find(Columns columns, Object source, int from, int to) throws Throwable;
    }

    // Two loops, because as one they outgrow C2's inlining budget, and then allocate on JDK 17.
    private static final Loops<Loop> FILTER = new LaneLoops("Patt's rarest columns", ColumnLoop.class);
    private static final Loops<Loop> CHECK = new LaneLoops("Patt's rows", RowLoop.class);

    private static final class LaneLoops extends Loops<Loop> {
        LaneLoops(String name, Class<? extends Loop> code) {
            super(name, MethodHandles.lookup(), Loop.class, code, 0);
        }

        @Override
        protected List<Drill> drills() {
            // With so few bits in each, the first two columns often match where the rest do not.
            return Stream.of(SampleText.needle(200, 1), Needle.of("1?0?1?0?0?1?1?1?0?0?1?0?".repeat(3)))
                    .map(this::drill)
                    .toList();
        }

        private Drill drill(Needle needle) {
            Columns columns = new Columns(needle, 8, false);
            return new Drill(needle, TURN, (text, from, to) -> columns.run(this, text, from, to));
        }

        /** It makes no lookups, but a cold turn makes as much garbage as one with several. */
        @Override
        protected int lookupsATurn() {
            return 4;
        }
    }

    final int k;

    /** The lowest bit of each lane. */
    final long lowBits;

    /** For each column, the bytes between a start's block and its own. */
    final int[] offsets;

    /** At {@code k * column + row}, the entry in each lane of a word. */
    final long[] patt;

    final long[] mask;

    /** The largest offset. */
    final int overrun;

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
    }

    /** The rarest column, then the others by how rare they are together with it. A lone column comes twice. */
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

    /** The end of the bytes before {@code to} whose starts can be compared without loading beyond the text. */
    int loadable(Bits text, int to) {
        return Math.max(0, Math.min(to, text.endOfLoads() - overrun));
    }

    /** The first turn in which a match starts, or {@code to}. Takes only whole turns that are {@link #loadable}. */
    int find(Bits text, int from, int to) {
        for (int at = from; at < to; at += TURN) {
            at = run(FILTER, text, at, to);
            if (at == to || run(CHECK, text, at, at + TURN) == at) {
                return at;
            }
        }
        return to;
    }

    private int run(Loops<Loop> loop, Bits text, int from, int to) {
        int index = text.expose(from, to + overrun);
        try {
            return from + loop.forText(text).find(this, text.source(), index, index + (to - from));
        } catch (Throwable e) {
            throw Copies.unchecked(e);
        }
    }

    /** A matcher that uses these columns, with the loops that it needs. */
    Vectorized<Matcher> vectorized(Matcher matcher) {
        return new Vectorized<>(matcher, FILTER.speed() * 8 / k, List.of(FILTER, CHECK), List.of());
    }
}
