package dev.bitsift.bench.plain;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A pattern at its eight shifts within a byte, compared with the text a word at a time. */
final class PlainPattern {
    static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    final int m;
    private final String bits;

    /** At {@code 8 * word + shift}. */
    private final long[] patt;

    private final long[] mask;

    PlainPattern(String bits) {
        this.bits = bits;
        m = bits.length();
        patt = new long[(m + 7 + 63) / 64 * 8];
        mask = new long[patt.length];
        for (int shift = 0; shift < 8; shift++) {
            for (int at = shift; at < shift + m; at++) {
                patt[at / 64 * 8 + shift] |= (bits.charAt(at - shift) & 1L) << ~at;
                mask[at / 64 * 8 + shift] |= 1L << ~at;
            }
        }
    }

    long factor(int from, int length) {
        return Long.parseUnsignedLong(bits, from, from + length, 2);
    }

    boolean differsInFirstWord(byte[] text, long start) {
        return ((long) WORD.get(text, (int) (start >>> 3)) & mask[(int) start & 7]) != patt[(int) start & 7];
    }

    boolean occursAt(byte[] text, long start) {
        int at = (int) (start >>> 3);
        int i = (int) start & 7;
        while (((long) WORD.get(text, at) & mask[i]) == patt[i]) {
            at += 8;
            i += 8;
            if (i >= patt.length) {
                return true;
            }
        }
        return false;
    }
}
