package dev.bitsift.bench.peers;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * The usual way to find a sync word: shift in one bit at a time and compare. The register holds a pattern's last 64 bits;
 * the bits before them are compared a word at a time wherever those match.
 */
public final class ShiftRegister {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    // One load holds this many bits at any shift.
    private static final int PIECE_BITS = 56;

    private final int length;
    private final int tracked;
    private final long mask;
    private final long low;
    /** The bits before the register's, in pieces whose first bit is highest. */
    private final long[] head;
    /** For each of those pieces, the bits that count. */
    private final long[] headMasks;

    /** The pattern is a string of 0, 1 and the wildcard ?. */
    public ShiftRegister(String pattern) {
        length = pattern.length();
        int headBits = Math.max(0, length - 64);
        String values = pattern.replace('?', '0');
        String fixed = pattern.replace('0', '1').replace('?', '0');
        mask = Long.parseUnsignedLong(fixed.substring(headBits), 2);
        tracked = Long.bitCount(mask);
        low = Long.parseUnsignedLong(values.substring(headBits), 2);
        head = new long[(headBits + PIECE_BITS - 1) / PIECE_BITS];
        headMasks = new long[head.length];
        for (int i = 0; i < head.length; i++) {
            int from = PIECE_BITS * i;
            long ownBits = -1L << (64 - Math.min(PIECE_BITS, headBits - from));
            head[i] = Long.parseUnsignedLong(values.substring(from, from + 64), 2);
            headMasks[i] = Long.parseUnsignedLong(fixed.substring(from, from + 64), 2) & ownBits;
        }
    }

    /** Returns a search that counts the matches of a set with one pass for each of its patterns. */
    public static ToLongFunction<byte[]> passes(List<String> patterns, int maxErrors, boolean alsoInverted) {
        ShiftRegister[] registers = patterns.stream().map(ShiftRegister::new).toArray(ShiftRegister[]::new);
        return text -> {
            long count = 0;
            for (ShiftRegister register : registers) {
                count += register.count(text, maxErrors, alsoInverted);
            }
            return count;
        };
    }

    /** Counts with the cheapest of the loops below that can do the search. */
    public long count(byte[] text, int maxErrors, boolean alsoInverted) {
        if (alsoInverted) {
            return countBothPolarities(text, maxErrors);
        }
        return maxErrors == 0 ? count(text) : count(text, maxErrors);
    }

    public long count(byte[] text) {
        long register = 0;
        long count = 0;
        for (int i = 0; i < text.length; i++) {
            int bits = text[i];
            for (int shift = 7; shift >= 0; shift--) {
                register = (register << 1) | ((bits >> shift) & 1);
                if ((register & mask) == low && headMatches(text, 8L * i + 8 - shift, 0, 0)) {
                    count++;
                }
            }
        }
        return count;
    }

    /** Allows for errors by a population count at every bit. */
    public long count(byte[] text, int maxErrors) {
        long register = 0;
        long count = 0;
        for (int i = 0; i < text.length; i++) {
            int bits = text[i];
            for (int shift = 7; shift >= 0; shift--) {
                register = (register << 1) | ((bits >> shift) & 1);
                int errors = Long.bitCount((register ^ low) & mask);
                if (errors <= maxErrors && headMatches(text, 8L * i + 8 - shift, maxErrors - errors, 0)) {
                    count++;
                }
            }
        }
        return count;
    }

    /** The same population count also decides the pattern's complement. */
    public long countBothPolarities(byte[] text, int maxErrors) {
        long register = 0;
        long count = 0;
        for (int i = 0; i < text.length; i++) {
            int bits = text[i];
            for (int shift = 7; shift >= 0; shift--) {
                register = (register << 1) | ((bits >> shift) & 1);
                int errors = Long.bitCount((register ^ low) & mask);
                if (errors <= maxErrors || tracked - errors <= maxErrors) {
                    count += headMatches(text, 8L * i + 8 - shift, maxErrors - errors, 0) ? 1 : 0;
                    count += headMatches(text, 8L * i + 8 - shift, maxErrors - (tracked - errors), -1) ? 1 : 0;
                }
            }
        }
        return count;
    }

    /**
     * Checks the head of the match that ends before bit {@code end}, with {@code spare} errors left. A flip of -1 inverts
     * the pattern.
     */
    private boolean headMatches(byte[] text, long end, int spare, long flip) {
        long start = end - length;
        int left = start < 0 ? -1 : spare;
        for (int i = 0; left >= 0 && i < head.length; i++) {
            long at = start + (long) PIECE_BITS * i;
            long bits = (long) LONGS.get(text, (int) (at >>> 3)) << (at & 7);
            left -= Long.bitCount((bits ^ head[i] ^ flip) & headMasks[i]);
        }
        return left >= 0;
    }
}
