package dev.bitsift.bench.peers;

import java.util.Arrays;

/** Lecroq's q-Hash with q = 8, on text of one bit to a byte, where the hash of eight characters is their value. */
public final class Hash8 {
    public static final int Q = 8;

    private final byte[] pattern;
    private final int[] shifts = new int[256];
    private final int afterCheck;

    /** The pattern has at least {@link #Q} bytes, each 0 or 1. */
    public Hash8(byte[] pattern) {
        this.pattern = pattern;
        int m = pattern.length;
        Arrays.fill(shifts, m - Q + 1);
        for (int end = Q; end < m; end++) {
            shifts[hash(pattern, end)] = m - end;
        }
        afterCheck = shifts[hash(pattern, m)];
        shifts[hash(pattern, m)] = 0;
    }

    private static int hash(byte[] text, int end) {
        int hash = 0;
        for (int i = 0; i < Q; i++) {
            hash = (hash << 1) + text[end - Q + i];
        }
        return hash & 255;
    }

    public long count(byte[] text) {
        int m = pattern.length;
        long count = 0;
        for (int end = m; end <= text.length; ) {
            int shift = shifts[hash(text, end)];
            if (shift == 0 && Arrays.equals(text, end - m, end, pattern, 0, m)) {
                count++;
            }
            end += shift == 0 ? afterCheck : shift;
        }
        return count;
    }
}
