package dev.bitsift.internal.search;

import dev.bitsift.internal.bits.BitCopy;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Window;

/** A stream's most recent bits, copied so that matches can span chunks without a hold on the caller's memory. */
final class Seam {
    private final byte[] bytes;
    private final Bits bits;
    private final int kept;
    private int length;

    /** Keeps at least the last {@code kept} bits, and takes up to {@code maxAppend} more at a time. */
    Seam(int kept, int maxAppend) {
        this.kept = kept;
        // The second share of kept bits makes moving them rare; the last word lets a write run over.
        bytes = new byte[8 * ((2 * kept + maxAppend) / 64 + 3)];
        bits = Bits.of(bytes, 0, bytes.length, false);
    }

    Bits bits() {
        return bits;
    }

    int length() {
        return length;
    }

    void clear() {
        length = 0;
    }

    void append(Bits source, long from, int count) {
        if (length + count > 8 * bytes.length - 64) {
            int dropped = (length - kept) / 64 * 8;
            System.arraycopy(bytes, dropped, bytes, 0, bytes.length - dropped);
            length -= 8 * dropped;
        }
        if (count <= Window.BITS) {
            // As for most sync words, for which a general copy would take a fifth of a packet's time.
            long before = Long.reverseBytes(bits.bytes(length >>> 3)) & ~(-1L >>> (length & 7));
            Bits.ARRAY_LONG.set(bytes, length >>> 3, Long.reverseBytes(before | (source.word(from) >>> (length & 7))));
        } else {
            BitCopy.copy(source, from, count, bytes, length, false);
        }
        length += count;
    }
}
