package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;
import static dev.bitsift.simd.jvm.Vectors.HIGH;
import static dev.bitsift.simd.jvm.Vectors.INDEX_BITS;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.Loop;
import dev.bitsift.simd.loop.Loops;
import dev.bitsift.simd.loop.WarmUpSample;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A prefilter for any window. A lookup takes a <em>field</em>, the low or high bits of one byte, and gives the shifts that it
 * allows. The loop tests half of the fields at every start, and the rest only where those pass, which is cheaper than
 * leaving the loop. Most patterns get the six fields of three neighbouring bytes. One that those would let pass too often
 * gets up to twelve, from anywhere in its window.
 *
 * <p>Take {@code FAF320}, the text {@code 1F 5E 64 00}, and fields of four bits. The low field {@code F} of the first byte allows
 * shifts 3 to 7, the {@code E} of the second allows only shift 3, and so does the {@code 4} of the third. Shift 3 is left, so the
 * high fields are looked up too.
 */
final class FieldPrefilter extends Prefilter {
    // If a greater share of vectors pass, it pays to make three more lookups in each.
    private static final double MAX_PASSING_VECTORS = 3 / Costs.LOOKUPS_PER_PASSING_VECTOR;

    private static final Loops NEIGHBOURS = new FieldLoops(NeighboursLoop.class, 3);
    private static final Loops MOST_SELECTIVE = new FieldLoops(FieldLoop.class, 6);

    private static final class FieldLoops extends Loops {
        FieldLoops(Class<? extends Loop> code, int lookups) {
            super(MethodHandles.lookup(), code, lookups);
        }

        @Override
        protected List<WarmUpSample> samples() {
            Needle sample = PerfectHash.sample();
            Window window = new Window(sample, 0, false);
            FieldPrefilter failsLast = new FieldPrefilter(this, window, fields(window));
            Arrays.fill(failsLast.tables, failsLast.tables.length / 2, failsLast.tables.length, (byte) 0);
            Window brief = new Window(sample.only(0, 16), 0, false);
            return List.of(
                    new WarmUpSample(new FieldPrefilter(this, window, fields(window)), sample),
                    new WarmUpSample(failsLast, sample),
                    new WarmUpSample(new FieldPrefilter(this, brief, fields(brief)), sample));
        }

        private Fields fields(Window window) {
            return this == NEIGHBOURS ? Fields.ofNeighbours(window) : Fields.ofMostSelective(window);
        }
    }

    /** This holds each field's window byte. */
    final int[] bytes;
    /** For each field, this holds the shifts that each of its values allows. */
    final byte[] tables;

    private final boolean wholeWindow;

    private FieldPrefilter(Loops loops, Window window, Fields fields) {
        super(
                loops,
                BYTES,
                window.offset() + (loops == NEIGHBOURS ? fields.bytes()[0] : 0),
                loops == NEIGHBOURS ? 2 : Math.max(2, window.usedBytes() - 1));
        wholeWindow = fields.coverWindow();
        bytes = fields.bytes();
        tables = new byte[bytes.length * BYTES];
        long[] low = window.table(0, INDEX_BITS);
        long[] high = window.table(HIGH, INDEX_BITS);
        for (int field = 0; field < bytes.length; field++) {
            Window.copySurvivors(Fields.isLow(field) ? low : high, bytes[field], tables, field * BYTES);
        }
    }

    /** Returns null if the low fields of any three neighbouring bytes would let too much pass. */
    static @Nullable FieldPrefilter ofNeighbours(Window window) {
        Fields fields = Fields.ofNeighbours(window);
        return fields.passingLowFields() <= MAX_PASSING_VECTORS ? new FieldPrefilter(NEIGHBOURS, window, fields) : null;
    }

    static FieldPrefilter ofMostSelective(Window window) {
        return new FieldPrefilter(MOST_SELECTIVE, window, Fields.ofMostSelective(window));
    }

    @Override
    public boolean testsWholeWindow() {
        return wholeWindow;
    }

    @Override
    double speed() {
        return Vectors.speed(Costs.FIELD_LOOKUP) / (loops == NEIGHBOURS ? 3 : 6);
    }
}
