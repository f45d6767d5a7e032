package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.util.List;

/**
 * The paper's Skip idea with a hashed bit set for buckets: every match covers one of the text probes taken each
 * {@code stride} bytes, so a probe that is no factor of the pattern rules out {@code stride} bytes of starts.
 *
 * <p>Preparation: {@code 8 * stride} steps a pattern. Memory: 32 bytes a factor, 256 KiB at most.
 */
public final class Factors {
    /** The narrowest probe and the shortest stride that beat one lookup per byte. */
    public static final int MIN_BYTES = 4;

    // A probe this far apart already skips whole cache lines, and a longer stride only grows the table.
    private static final int MAX_STRIDE = 128;
    private static final int SLOTS_PER_FACTOR = 256;
    private static final int MAX_SLOTS = 1 << 21;

    private final long[] slots;
    private final long multiplier;
    private final int stride;
    private final int lead;

    /** Indexes pattern bytes {@code [first, first + bytes)}, which must hold no wildcard in any of the patterns. */
    public Factors(List<Needle> needles, int first, int bytes, boolean lsbFirst) {
        int width = probeWidth(bytes, needles.size());
        stride = Math.min(bytes - width, MAX_STRIDE);
        lead = first + stride;
        // The shift drops the bytes beyond the probe's width, which saves a mask.
        multiplier = 0x9E3779B97F4A7C15L << (64 - 8 * width);
        long wanted = Math.min(8L * stride * needles.size() * SLOTS_PER_FACTOR, MAX_SLOTS);
        slots = new long[Integer.highestOneBit((int) (2 * wanted - 1)) / 64];
        for (Needle needle : needles) {
            for (int i = 0; i < 8 * stride; i++) {
                long hash = Bits.reorder(needle.ones(8 * lead - i), lsbFirst) * multiplier;
                slots[slot(hash, slots)] |= 1L << (hash >>> 58);
            }
        }
    }

    /** Wide probes cost stride, but keep skewed text and large sets from passing by chance. */
    private static int probeWidth(int bytes, int patterns) {
        if (bytes >= 48) {
            return 8;
        }
        if (bytes >= 24) {
            return 4;
        }
        return bytes >= 8 || bytes * patterns > 256 ? 3 : 2;
    }

    private static int slot(long hash, long[] slots) {
        return (int) (hash >>> (Long.numberOfLeadingZeros(slots.length - 1L) - 6)) & (slots.length - 1);
    }

    public int stride() {
        return stride;
    }

    /** The end of the starts that can be probed without reading past the text. */
    int probeLimit(Bits text, int to) {
        return Math.min(to, text.endByte() - lead - 8) - stride;
    }

    /** The first of {@code from, from + stride, ...} whose probe passes, or one beyond {@code limit}. */
    int skip(Bits text, int from, int limit) {
        long[] set = slots;
        long factor = multiplier;
        int step = stride;
        int end = limit + lead;
        int at = from + lead;
        for (int lastOfFour = end - 3 * step; at <= lastOfFour; at += 4 * step) {
            long passed = probe(set, text.bytes(at) * factor)
                    | probe(set, text.bytes(at + step) * factor)
                    | probe(set, text.bytes(at + 2 * step) * factor)
                    | probe(set, text.bytes(at + 3 * step) * factor);
            if ((passed & 1) != 0) {
                break;
            }
        }
        while (at <= end && (probe(set, text.bytes(at) * factor) & 1) == 0) {
            at += step;
        }
        return at - lead;
    }

    private static long probe(long[] set, long hash) {
        return set[slot(hash, set)] >>> (hash >>> 58);
    }
}
