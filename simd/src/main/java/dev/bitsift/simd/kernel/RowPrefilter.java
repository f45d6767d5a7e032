package dev.bitsift.simd.kernel;

import static dev.bitsift.simd.jvm.Vectors.BYTES;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.simd.jvm.Vectors;
import dev.bitsift.simd.loop.Loops;
import dev.bitsift.simd.loop.WarmUpSample;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A prefilter with the paper's {@code Patt} and {@code Mask} in lanes. The <em>key</em> is a window byte that the pattern fills
 * at every shift, with eight different values. A hash of it names the <em>row</em>, which holds all that its shift expects.
 *
 * <p>The second byte of {@code EB90} is {@code 90, C8, E4, 72, B9, 5C, AE, D7} at shifts 0 to 7. In the text {@code 1D 72 00},
 * the key {@code 72} can therefore only belong to shift 3. That row expects {@code 11101} at the end of the byte before and
 * {@code 000} at the start of the byte after, and both are there.
 */
final class RowPrefilter extends Prefilter {
    /** This loop tests the key and the eight pattern bits on its two sides, and so needs 16 fixed bits. */
    static final Loops ENDS = new Loops(MethodHandles.lookup(), EndsLoop.class, 3) {
        @Override
        protected List<WarmUpSample> samples() {
            Needle sample = Needle.of("1110101110010000");
            return List.of(new WarmUpSample(Objects.requireNonNull(ofEnds(new Window(sample, 0, false))), sample));
        }
    };

    /** This loop tests the key and a second whole byte, and so needs 24 fixed bits. */
    static final Loops TWO_BYTES = new Loops(MethodHandles.lookup(), TwoBytesLoop.class, 2) {
        @Override
        protected List<WarmUpSample> samples() {
            Needle sample = PerfectHash.sample();
            return List.of(new WarmUpSample(Objects.requireNonNull(ofTwoBytes(new Window(sample, 0, false))), sample));
        }
    };

    private final boolean wholeWindow;

    final RowHash hash;
    /** These are the distances from the first byte read to the key and to the other byte. */
    final int key;

    final int other;
    /**
     * These three tables hold, for each row, the key, the other byte or the ends, and which bits of the ends come
     * before the key.
     */
    final byte[] tables = new byte[3 * BYTES];

    private RowPrefilter(Loops loops, Window window, int first, int last, RowHash hash, int keyByte) {
        super(loops, BYTES, window.offset() + first, last - first);
        this.hash = hash;
        wholeWindow = loops == ENDS && window.fixedBits() == Short.SIZE;
        key = keyByte - first;
        other = last - keyByte;
        // A spare row holds a key that belongs in another, and so equals no byte that is sent to it.
        Arrays.fill(tables, 0, BYTES, (byte) window.ones(keyByte, 0));
    }

    /** Returns a prefilter that tests two whole bytes, or null if the window does not suit. */
    static @Nullable RowPrefilter ofTwoBytes(Window window) {
        for (int q = 1; q + 1 < window.usedBytes(); q++) {
            for (int key = q; key <= q + 1 && PerfectHash.areBalanced(window, q, 8); key++) {
                RowHash hash = RowHash.of(window, key);
                if (hash != null) {
                    RowPrefilter prefilter = new RowPrefilter(TWO_BYTES, window, q, q + 1, hash, key);
                    for (int shift = 0; shift < 8; shift++) {
                        prefilter.fill(window.ones(key, shift), window.ones(q + prefilter.other, shift), 0);
                    }
                    return prefilter;
                }
            }
        }
        return null;
    }

    /** Returns a prefilter that tests a key and its ends, or null if the window does not suit. */
    static @Nullable RowPrefilter ofEnds(Window window) {
        for (int key = 1; key + 1 < window.usedBytes(); key++) {
            RowHash hash = PerfectHash.areBalanced(window, key - 1, 1) ? RowHash.of(window, key) : null;
            if (hash != null) {
                RowPrefilter prefilter = new RowPrefilter(ENDS, window, key - 1, key + 1, hash, key);
                for (int shift = 0; shift < 8; shift++) {
                    int before = window.lsbFirst() ? 0xFF << shift : 0xFF >>> shift;
                    int ends = (window.ones(key - 1, shift) & before) | (window.ones(key + 1, shift) & ~before);
                    prefilter.fill(window.ones(key, shift), ends, before);
                }
                return prefilter;
            }
        }
        return null;
    }

    private void fill(int keyValue, int expected, int before) {
        int row = hash.row(keyValue);
        tables[row] = (byte) keyValue;
        tables[BYTES + row] = (byte) expected;
        tables[2 * BYTES + row] = (byte) before;
    }

    @Override
    public boolean testsWholeWindow() {
        return wholeWindow;
    }

    @Override
    double speed() {
        return Vectors.speed(loops == ENDS ? Costs.ENDS_PREFILTER : Costs.TWO_BYTES_PREFILTER);
    }
}
