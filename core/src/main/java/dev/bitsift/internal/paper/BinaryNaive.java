package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Binary-Naive, from Figure 2(B) of the paper. It tries every shift s, and compares whole blocks. The figure's i and w
 * are {@code s mod k} and {@code s / k}.
 *
 * <p>The figure has two mistakes. Line 3 must stop after {@code s = n - m}, or the padding after the text could match.
 * Lines 5 and 8 must include block {@code Last[i]}.
 *
 * <p>Preprocessing takes O(m) time and memory. A search takes O(n m / k) time.
 */
public final class BinaryNaive extends PaperMatcher {
    public BinaryNaive(Needle needle, Blocks t) {
        super(needle, t, /* rightToLeft= */ false, new Loop());
    }

    static final class Loop implements SearchLoop {
        private static final @Nullable Blocks T = Copies.constants(MethodHandles.lookup(), Blocks.class);

        @Override
        public long seek(PaperMatcher naive, Bits text, long from, long upTo) {
            Blocks t = T != null ? T : naive.t;
            for (long s = from; s <= upTo; s++) { // Lines 2, 3 and 9 to 13.
                while (t.differsAtOnce(naive.rows, text, s)) { // Lines 5 and 6, for the first blocks.
                    if (++s > upTo) {
                        return NONE;
                    }
                }
                if (t.occursAt(naive.rows, text, s)) { // Lines 4 to 7.
                    return s; // Line 8.
                }
            }
            return NONE;
        }
    }
}
