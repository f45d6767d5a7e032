package dev.bitsift.bench.plain;

import java.util.Arrays;

/** Hash with one load and one lookup for each window. Of k, only K = min(k, 16) is left. */
public final class PlainHash {
    private final PlainPattern pattern;
    private final int bits;
    private final int[] hs;
    private final int shift;

    public PlainHash(String text, int k) {
        pattern = new PlainPattern(text);
        int m = pattern.m;
        bits = Math.min(k, 16);
        hs = new int[1 << bits];
        Arrays.fill(hs, m);
        for (int end = 1; end < m; end++) {
            int length = Math.min(end, bits);
            for (int b = (int) pattern.factor(end - length, length); b < hs.length; b += 1 << length) {
                hs[b] = m - end;
            }
        }
        int finalBlock = (int) pattern.factor(m - bits, bits);
        shift = hs[finalBlock];
        hs[finalBlock] = 0;
    }

    /** In the first {@code length} bytes, which 16 more must follow. */
    public long count(byte[] text, int length) {
        int lead = pattern.m - bits;
        long count = 0;
        for (long at = lead, last = 8L * length - bits; at <= last; ) {
            int advance = hs[(int) ((long) PlainPattern.WORD.get(text, (int) (at >>> 3)) << (at & 7) >>> -bits)];
            if (advance == 0) {
                count += pattern.occursAt(text, at - lead) ? 1 : 0;
                advance = shift;
            }
            at += advance;
        }
        return count;
    }
}
