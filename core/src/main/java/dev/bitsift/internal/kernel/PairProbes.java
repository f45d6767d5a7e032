package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/**
 * Probes of two bytes, whose short stride leaves no time for a hash. The low 14 bits of a pair pick a byte of the table.
 * Only where that is not zero is the bit for the rest of the pair tested.
 *
 * <p>Preparation: one step a factor. Memory: 16 KiB.
 */
final class PairProbes extends StridedProbes {
    static final int WIDTH = 16;
    static final int MAX_STRIDE = 9;
    private static final int INDEX_BITS = 14;
    static final int SLOTS = 1 << INDEX_BITS;

    /** {@link StridedProbes#skipTurns}, for each kind of storage. */
    interface Turns {
        int skipInArray(byte[] table, int stride, byte[] text, int from, int end);

        int skipInBuffer(byte[] table, int stride, Bits text, int from, int end);
    }

    private final byte[] table = new byte[SLOTS];
    private final Turns turns;

    PairProbes(ProbeLayout layout, boolean lsbFirst) {
        super(layout);
        turns = Copies.of(MethodHandles.lookup(), Turns.class, Loop.class, stride);
        layout.addFactorsTo(this, lsbFirst);
    }

    @Override
    void add(long factor) {
        table[(int) factor & (SLOTS - 1)] |= (byte) (1 << (factor >>> INDEX_BITS));
    }

    @Override
    boolean passes(long bytes) {
        return ((table[(int) bytes & (SLOTS - 1)] >>> ((bytes >>> INDEX_BITS) & 3)) & 1) != 0;
    }

    @Override
    int skipTurns(Bits text, int from, int end) {
        byte[] array = text.array();
        return array != null
                ? turns.skipInArray(table, stride, array, from, end)
                : turns.skipInBuffer(table, stride, text, from, end);
    }

    /** Copied for each stride: only with a constant one does C2 take the bounds checks out, which doubles the speed. */
    static final class Loop implements Turns {
        private static final int STRIDE =
                Objects.requireNonNullElse(Copies.constants(MethodHandles.lookup(), Integer.class), 0);

        @Override
        public int skipInArray(byte[] table, int stride, byte[] text, int from, int end) {
            int step = STRIDE != 0 ? STRIDE : stride;
            int mask = table.length - 1;
            int at = from;
            for (; at < end; at += 4 * step) {
                int any = table[(short) Bits.ARRAY_SHORT.get(text, at) & mask]
                        | table[(short) Bits.ARRAY_SHORT.get(text, at + step) & mask]
                        | table[(short) Bits.ARRAY_SHORT.get(text, at + 2 * step) & mask]
                        | table[(short) Bits.ARRAY_SHORT.get(text, at + 3 * step) & mask];
                if (any != 0) {
                    break;
                }
            }
            return at;
        }

        @Override
        public int skipInBuffer(byte[] table, int stride, Bits text, int from, int end) {
            int step = STRIDE != 0 ? STRIDE : stride;
            int mask = table.length - 1;
            int at = from;
            for (; at < end; at += 4 * step) {
                int any = table[(int) text.bufferBytes(at) & mask]
                        | table[(int) text.bufferBytes(at + step) & mask]
                        | table[(int) text.bufferBytes(at + 2 * step) & mask]
                        | table[(int) text.bufferBytes(at + 3 * step) & mask];
                if (any != 0) {
                    break;
                }
            }
            return at;
        }
    }
}
