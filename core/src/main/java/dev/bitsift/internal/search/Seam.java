package dev.bitsift.internal.search;

import dev.bitsift.internal.bits.Bits;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A stream's most recent bits, copied so that matches can span chunks without a hold on the caller's memory. */
final class Seam {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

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
        for (int done = 0; done < count; ) {
            int at = length / 64 * 8;
            int used = length & 63;
            long head = (long) WORDS.get(bytes, at) & ~(-1L >>> used);
            WORDS.set(bytes, at, head | (source.word(from + done) >>> used));
            int copied = Math.min(64 - used, count - done);
            done += copied;
            length += copied;
        }
    }
}
