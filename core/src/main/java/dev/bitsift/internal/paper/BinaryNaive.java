package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Implements Binary-Naive, which tries every start and compares whole blocks.
 *
 * <p>Preparation takes O(m) time and memory. A search takes O(n m / k) time.
 */
public final class BinaryNaive extends PaperMatcher {
    public BinaryNaive(Needle needle, Blocks t) {
        super(needle, t, /* rightToLeft= */ false, new Loop());
    }

    @Override
    public long skip(Bits text, long from, long last, int pace) {
        return from;
    }

    static final class Loop implements Search {
        private static final @Nullable Blocks T = Copies.constants(MethodHandles.lookup(), Blocks.class);

        @Override
        public long seek(PaperMatcher tables, Bits text, long from, long last, int pace) {
            Blocks t = T != null ? T : tables.t;
            for (long s = from; s <= last; s++) {
                // This is a separate, innermost loop, so that C2 keeps its few values in registers.
                while (t.differsAtOnce(tables.rows, text, s)) {
                    if (++s > last) {
                        return NONE;
                    }
                }
                if (t.occursAt(tables.rows, text, s)) {
                    return s;
                }
            }
            return NONE;
        }
    }
}
