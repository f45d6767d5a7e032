package dev.bitsift.internal.bits;

/**
 * Holds a copy of a stream's most recent bits, so that matches and frames can span chunks without a reference to the caller's
 * memory.
 */
public final class RecentBits {
    // Up to this many bits, setting up a general copy takes longer than copying word by word.
    private static final int FEW_BITS = 256;

    private final byte[] bytes;
    private final Bits bits;
    private final int kept;
    private int length;

    /**
     * Keeps at least the last {@code kept} bits, and takes up to {@code maxAppend} more at a time.
     */
    public RecentBits(int kept, int maxAppend, boolean lsbFirst) {
        this.kept = kept;
        // There is room for twice the kept bits, so that they are rarely moved. The last two words let a write overrun.
        bytes = new byte[8 * ((2 * kept + maxAppend) / 64 + 3)];
        bits = Bits.of(bytes, 0, bytes.length, lsbFirst);
    }

    public Bits bits() {
        return bits;
    }

    public int length() {
        return length;
    }

    public void clear() {
        length = 0;
    }

    public void append(Bits source, long from, int count) {
        if (length + count > 8 * bytes.length - 128) {
            int dropped = (length - kept) / 64 * 8;
            System.arraycopy(bytes, dropped, bytes, 0, (length + 7) / 8 - dropped);
            length -= 8 * dropped;
        }
        byte[] array = source.array();
        if (array != null && source.lsbFirst() == bits.lsbFirst() && ((from | length) & 7) == 0) {
            System.arraycopy(array, (int) (from >>> 3), bytes, length >>> 3, (count + 7) >>> 3);
        } else if (count <= FEW_BITS) {
            appendWords(source, from, count);
        } else {
            BitCopy.copy(source, from, count, bytes, length, bits.lsbFirst());
        }
        length += count;
    }

    /**
     * Appends a few bits. It reads and writes only whole, aligned words of the array, since a load that straddles a
     * recent store has to wait for that store.
     */
    private void appendWords(Bits source, long from, int count) {
        boolean lsbFirst = bits.lsbFirst();
        int at = 8 * (length >>> 6);
        long carried = Bits.reorder((long) Bits.ARRAY_LONG.get(bytes, at), lsbFirst) & ~(-1L >>> length);
        for (int done = 0; done < count; done += 64, at += 8) {
            long word = source.word(from + done);
            Bits.ARRAY_LONG.set(bytes, at, Bits.reorder(carried | (word >>> length), lsbFirst));
            carried = word << 1 << ~length;
        }
        Bits.ARRAY_LONG.set(bytes, at, Bits.reorder(carried, lsbFirst));
    }
}
