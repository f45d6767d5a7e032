package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The paper's Skip idea with a hashed bit set for buckets: every match covers one of the text probes taken each
 * {@code stride} bytes, so a probe that is no factor of the pattern rules out {@code stride} bytes of starts.
 *
 * <p>Preparation: {@code 8 * stride} steps a pattern. Memory: 32 bytes a factor, 256 KiB at most.
 */
public final class Factors implements Probes {
    /** The narrowest probe and the shortest stride that beat one lookup per byte. */
    public static final int MIN_BYTES = 4;

    // A probe this far apart already skips whole cache lines, and a longer stride only grows the table.
    private static final int MAX_STRIDE = 128;
    private static final int SLOTS_PER_FACTOR = 256;
    private static final int MIN_SLOTS = 1 << 14;
    private static final int MAX_SLOTS = 1 << 21;

    private final long[] slots;
    private final long multiplier;
    private final int hashShift;
    private final int stride;
    private final int lead;

    /** Indexes pattern bytes {@code [first, first + bytes)}, which must hold no wildcard in any of the patterns. */
    public Factors(List<Needle> needles, int first, int bytes, boolean lsbFirst) {
        int width = probeWidth(needles, bytes);
        stride = stride(needles, bytes);
        lead = first + stride;
        // The shift drops the bytes beyond the probe's width, which saves a mask.
        multiplier = 0x9E3779B97F4A7C15L << (64 - 8 * width);
        long wanted = Math.max(MIN_SLOTS, Math.min(8L * stride * needles.size() * SLOTS_PER_FACTOR, MAX_SLOTS));
        hashShift = Long.numberOfLeadingZeros(wanted - 1);
        slots = new long[1 << (58 - hashShift)];
        for (Needle needle : needles) {
            for (int i = 0; i < 8 * stride; i++) {
                long slot = (Bits.reorder(needle.ones(8 * lead - i), lsbFirst) * multiplier) >>> hashShift;
                slots[(int) (slot >>> 6)] |= 1L << slot;
            }
        }
    }

    public static int stride(List<Needle> needles, int bytes) {
        return Math.min(bytes - probeWidth(needles, bytes), MAX_STRIDE);
    }

    /** Wide probes cost stride, but keep skewed text and large sets from passing by chance. */
    private static int probeWidth(List<Needle> needles, int bytes) {
        if (bytes >= (needles.get(0).isSkewed() ? 11 : 48)) {
            return 8;
        }
        if (bytes >= 24) {
            return 4;
        }
        return bytes >= 11 || bytes * needles.size() > 256 ? 3 : 2;
    }

    @Override
    public int span() {
        return stride;
    }

    @Override
    public int limit(Bits text, int to) {
        return Math.min(to, text.endByte() - lead - 8) - stride;
    }

    @Override
    public int skip(Bits text, int from, int limit) {
        byte[] array = text.array();
        int end = limit + lead;
        int at = array != null ? skip(array, from + lead, end) : skip(text.buffer(), from + lead, end);
        while (at <= end && (probe(text.bytes(at)) & 1) == 0) {
            at += stride;
        }
        return at - lead;
    }

    /** Four probes at a time. A loop of one runs at full or half speed, as the JIT happens to place it. */
    private int skip(byte[] text, int from, int end) {
        int step = stride;
        int at = from;
        for (; at <= end - 3 * step; at += 4 * step) {
            long passed = probe((long) Bits.ARRAY_LONG.get(text, at))
                    | probe((long) Bits.ARRAY_LONG.get(text, at + step))
                    | probe((long) Bits.ARRAY_LONG.get(text, at + 2 * step))
                    | probe((long) Bits.ARRAY_LONG.get(text, at + 3 * step));
            if ((passed & 1) != 0) {
                break;
            }
        }
        return at;
    }

    private int skip(ByteBuffer text, int from, int end) {
        int step = stride;
        int at = from;
        for (; at <= end - 3 * step; at += 4 * step) {
            long passed = probe(text.getLong(at))
                    | probe(text.getLong(at + step))
                    | probe(text.getLong(at + 2 * step))
                    | probe(text.getLong(at + 3 * step));
            if ((passed & 1) != 0) {
                break;
            }
        }
        return at;
    }

    /** The answer is in bit 0. The mask changes nothing, but spares a bounds check. */
    private long probe(long bytes) {
        long slot = (bytes * multiplier) >>> hashShift;
        return slots[(int) (slot >>> 6) & (slots.length - 1)] >>> slot;
    }
}
