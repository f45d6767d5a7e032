package dev.bitsift.internal.bits;

/** Copies bits from any offset of a text to any offset of an array, a word at a time. */
public final class BitCopy {
    // Each step advances seven bytes, because the shift spoils the last of the eight that it writes. Overwriting that
    // byte in the next step is faster than joining two loads.
    private static final int STEP = 7;

    private BitCopy() {}

    /**
     * Copies {@code count} bits from storage bit {@code from} to bit {@code at} of the target, which is packed in the
     * given order. The target's earlier bits stay, zeros fill the last byte, and no later byte is written.
     */
    public static void copy(Bits source, long from, long count, byte[] target, long at, boolean lsbFirst) {
        copy(source, from, count, target, at, lsbFirst, 0);
    }

    /** Copies as the method above does. It complements every bit if {@code flip} is -1, and none if it is 0. */
    public static void copy(Bits source, long from, long count, byte[] target, long at, boolean lsbFirst, long flip) {
        long done = Math.min(count, -at & 7);
        if (done > 0) {
            int used = (int) at & 7;
            int index = (int) (at >>> 3);
            long kept = Bits.reorder(target[index], lsbFirst) & ~(-1L >>> used);
            long added = first(source.word(from) ^ flip, done) >>> used;
            target[index] = (byte) Bits.reorder(kept | added, lsbFirst);
        }
        if (done < count) {
            copyBytes(source, from + done, count - done, target, (int) ((at + done) >>> 3), lsbFirst, flip);
        }
    }

    private static void copyBytes(
            Bits source, long from, long count, byte[] target, int index, boolean lsbFirst, long flip) {
        int size = (int) ((count + 7) >>> 3);
        int body = Math.max(0, size - Long.BYTES);
        byte[] array = source.array();
        if (array != null) {
            copyBody(array, from, source.lsbFirst(), target, index, body, flip);
        } else {
            copyBody(source, from, source.lsbFirst(), target, index, body, flip);
        }
        if (source.lsbFirst() != lsbFirst) {
            mirrorBytes(target, index, body);
        }
        long last = Bits.reorder(first(source.word(from + 8L * body) ^ flip, count - 8L * body), lsbFirst);
        if (size >= Long.BYTES) {
            Bits.ARRAY_LONG.set(target, index + body, last);
            return;
        }
        for (int i = 0; i < size; i++) {
            target[index + i] = (byte) (last >>> (8 * i));
        }
    }

    private static long first(long word, long count) {
        return word & (-1L << (Long.SIZE - count));
    }

    private static void copyBody(
            byte[] source, long from, boolean lsbFirst, byte[] target, int index, int size, long flip) {
        int first = (int) (from >>> 3);
        for (int i = 0; i < size; i += STEP) {
            long bytes = (long) Bits.ARRAY_LONG.get(source, first + i);
            Bits.ARRAY_LONG.set(target, index + i, realign(bytes ^ flip, (int) from & 7, lsbFirst));
        }
    }

    private static void copyBody(
            Bits source, long from, boolean lsbFirst, byte[] target, int index, int size, long flip) {
        int first = (int) (from >>> 3);
        for (int i = 0; i < size; i += STEP) {
            long bytes = source.bufferBytes(first + i);
            Bits.ARRAY_LONG.set(target, index + i, realign(bytes ^ flip, (int) from & 7, lsbFirst));
        }
    }

    /** Drops the first {@code shift} bits of eight bytes. */
    private static long realign(long bytes, int shift, boolean lsbFirst) {
        return lsbFirst ? bytes >>> shift : Long.reverseBytes(Long.reverseBytes(bytes) << shift);
    }

    /** Reverses the bits of each byte. Like the copy, it overruns into the last word, which is written afterward. */
    private static void mirrorBytes(byte[] bytes, int index, int size) {
        for (int i = index; i < index + size; i += Long.BYTES) {
            Bits.ARRAY_LONG.set(bytes, i, Long.reverseBytes(Long.reverse((long) Bits.ARRAY_LONG.get(bytes, i))));
        }
    }
}
