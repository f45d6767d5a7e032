package dev.bitsift.internal.bits;

/** Copies bits from any offset of a text to any offset of an array, a word at a time. */
public final class BitCopy {
    private static final long EACH_BYTE = 0x0101010101010101L;

    private BitCopy() {}

    /**
     * Copies {@code count} bits from storage bit {@code from} to bit {@code at} of the target, which is packed in the
     * given order. The target's earlier bits stay, zeros fill the last byte, and no later byte is written.
     */
    public static void copy(Bits source, long from, long count, byte[] target, long at, boolean lsbFirst) {
        copy(source, from, count, target, at, lsbFirst, 0);
    }

    /** The same, with each bit complemented if {@code flip} is -1, and none if it is 0. */
    public static void copy(Bits source, long from, long count, byte[] target, long at, boolean lsbFirst, long flip) {
        long done = Math.min(count, -at & 7);
        if (done > 0) {
            int used = (int) at & 7;
            int index = (int) (at >>> 3);
            long kept = Bits.reorder(target[index], lsbFirst) & ~(-1L >>> used);
            long added = first(source.word(from) ^ flip, done) >>> used;
            target[index] = (byte) Bits.reorder(kept | added, lsbFirst);
        }
        if (done == count) {
            return;
        }
        int index = (int) ((at + done) >>> 3);
        // Each word reads one byte past its own eight, so the last is left to the padded read below.
        int size = (int) ((count - done - 1) >>> 6) * Long.BYTES;
        if (size > 0) {
            realign(source, from + done, target, index, size, flip);
            if (source.lsbFirst() != lsbFirst) {
                mirrorBytes(target, index, size);
            }
            done += 8L * size;
            index += size;
        }
        long last = Bits.reorder(first(source.word(from + done) ^ flip, count - done), lsbFirst);
        for (; done < count; done += 8, last >>>= 8) {
            target[index++] = (byte) last;
        }
    }

    private static long first(long word, long count) {
        return word & (-1L << (Long.SIZE - count));
    }

    /** Each byte is the end of one source byte and the start of the next. Masks join them in either bit order. */
    private static void realign(Bits source, long from, byte[] target, int index, int size, long flip) {
        boolean lsbFirst = source.lsbFirst();
        int up = lsbFirst ? 8 - ((int) from & 7) : (int) from & 7;
        int down = 8 - up;
        int high = (int) (from >>> 3) + (lsbFirst ? 1 : 0);
        int low = (int) (from >>> 3) + (lsbFirst ? 0 : 1);
        long highBits = ((0xFF << up) & 0xFF) * EACH_BYTE;
        for (int i = 0; i < size; i += Long.BYTES) {
            long word = ((source.bytes(high + i) << up) & highBits) | ((source.bytes(low + i) >>> down) & ~highBits);
            Bits.ARRAY_LONG.set(target, index + i, word ^ flip);
        }
    }

    private static void mirrorBytes(byte[] bytes, int index, int size) {
        for (int i = index; i < index + size; i += Long.BYTES) {
            Bits.ARRAY_LONG.set(bytes, i, Long.reverseBytes(Long.reverse((long) Bits.ARRAY_LONG.get(bytes, i))));
        }
    }
}
