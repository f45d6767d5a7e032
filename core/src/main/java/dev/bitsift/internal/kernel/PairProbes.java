package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.nio.ByteBuffer;

/**
 * {@link Factors} for patterns of four to six bytes, whose short stride leaves no time for a hash. The low 12
 * bits of each pair of text bytes pick a byte of the table. Only where that is not zero is the bit for the rest of the
 * pair tested.
 *
 * <p>Preparation: 16 steps. Memory: 4 KiB.
 */
public final class PairProbes implements Probes {
    /** From this many bytes {@link Factors} is faster. */
    public static final int END_BYTES = 7;

    private final byte[] table = new byte[1 << 12];
    private final int lead;

    /** Indexes the four pattern bytes from {@code first}, which must hold no wildcard. */
    public PairProbes(Needle needle, int first, boolean lsbFirst) {
        lead = first + 2;
        for (int i = 0; i < 16; i++) {
            int pair = (int) Bits.reorder(needle.ones(8 * lead - i), lsbFirst);
            table[pair & (table.length - 1)] |= (byte) (1 << ((pair >>> 12) & 7));
        }
    }

    @Override
    public int span() {
        return 8;
    }

    @Override
    public int limit(Bits text, int to) {
        return Math.min(to, text.endByte() - lead) - 8;
    }

    @Override
    public int skip(Bits text, int from, int limit) {
        int end = limit + lead + 1;
        int at = firstInTable(text, from + lead, end);
        while (at < end && !passes(text.bytes(at))) {
            at = firstInTable(text, at + 8, end);
        }
        return at - lead;
    }

    private int firstInTable(Bits text, int from, int end) {
        byte[] array = text.array();
        return array != null ? firstInTable(array, from, end) : firstInTable(text.buffer(), from, end);
    }

    private int firstInTable(byte[] text, int from, int end) {
        byte[] set = table;
        int mask = set.length - 1;
        int at = from;
        for (; at < end; at += 8) {
            int any = set[(short) Bits.ARRAY_SHORT.get(text, at) & mask]
                    | set[(short) Bits.ARRAY_SHORT.get(text, at + 2) & mask]
                    | set[(short) Bits.ARRAY_SHORT.get(text, at + 4) & mask]
                    | set[(short) Bits.ARRAY_SHORT.get(text, at + 6) & mask];
            if (any != 0) {
                break;
            }
        }
        return at;
    }

    private int firstInTable(ByteBuffer text, int from, int end) {
        byte[] set = table;
        int mask = set.length - 1;
        int at = from;
        for (; at < end; at += 8) {
            int any = set[text.getShort(at) & mask]
                    | set[text.getShort(at + 2) & mask]
                    | set[text.getShort(at + 4) & mask]
                    | set[text.getShort(at + 6) & mask];
            if (any != 0) {
                break;
            }
        }
        return at;
    }

    private boolean passes(long pairs) {
        return ((probe(pairs) | probe(pairs >>> 16) | probe(pairs >>> 32) | probe(pairs >>> 48)) & 1) != 0;
    }

    private int probe(long pair) {
        return table[(int) pair & (table.length - 1)] >>> ((pair >>> 12) & 7);
    }
}
