package dev.bitsift.internal.paper;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;

/**
 * Binary-Hash-Matching: extracts the window's last block and shifts by a table of its K rightmost bits. Needs
 * {@code m >= k} and no wildcard.
 *
 * <p>Preparation and memory: O(m + 2^K). Search: O(n m / k) at worst, and about n / m windows on random text.
 */
public class BinaryHash implements Matcher {
    protected final Preprocess p;
    private final Blocks t;
    private final int[] hs;
    private final int shift;

    public BinaryHash(Needle needle, Blocks t, int hashBits) {
        this.p = new Preprocess(needle, t.k());
        this.t = t;
        hs = ShiftTable.compute(needle, hashBits);
        int finalBlock = (int) p.factor(p.m - p.k) & (hs.length - 1);
        shift = hs[finalBlock];
        hs[finalBlock] = 0;
    }

    @Override
    public final long seek(Bits text, long from, long last, long previous) {
        long s = previous == NONE ? from : Math.max(from, previous + shift);
        while (s <= last) {
            long j = p.blockOf(s + p.m - 1);
            int sl = p.shiftOf(s + p.m - 1);
            int advance = advance(text, t.read(text, j - 1), t.read(text, j), sl);
            if (advance == 0 && occursAt(text, s)) {
                return s;
            }
            s += advance == 0 ? shift : advance;
        }
        return NONE;
    }

    /** How far to shift a window that ends at bit {@code sl} of {@code block}; 0 if it has to be checked. */
    protected int advance(Bits text, long before, long block, int sl) {
        // Two steps, because Java takes a shift by 64 as a shift by 0.
        return hs((before << sl << 1) | (block >>> (p.k - 1 - sl)));
    }

    /** {@code Hs[B]}. */
    private int hs(long b) {
        return hs[(int) b & (hs.length - 1)];
    }

    /** Compares right to left. */
    protected boolean occursAt(Bits text, long s) {
        int i = p.shiftOf(s);
        long j = p.blockOf(s);
        int h = p.last[i];
        while (h >= 0 && p.patt[i][h] == (t.read(text, j + h) & p.mask[i][h])) {
            h--;
        }
        return h < 0;
    }
}
