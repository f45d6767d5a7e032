package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;

/**
 * The inner loop of {@link SetProbes}, copied for each stride as {@link ProbeLoop} is. It makes only four probes in an
 * iteration, because a set's probes pass often, and it loads only two bytes of an array for each. Running a set through
 * {@code ProbeLoop}, even with four probes, costs up to a third of the speed.
 */
final class SetProbeLoop implements SetProbes.InnerLoop {
    private static final int STRIDE =
            Copies.constants(MethodHandles.lookup(), Object.class) instanceof Integer stride ? stride : 0;

    static SetProbes.InnerLoop of(int stride) {
        return Copies.of(MethodHandles.lookup(), SetProbes.InnerLoop.class, SetProbeLoop.class, stride);
    }

    @Override
    public int skip(byte[] factors, int stride, Bits text, int from, int end) {
        int step = STRIDE != 0 ? STRIDE : stride;
        // Masking by the length spares a bounds check.
        int mask = factors.length - 1;
        byte[] array = text.array();
        int at = from;
        if (array != null) {
            for (; at < end; at += 4 * step) {
                int passed = factors[Pairs.load(array, at) & mask]
                        | factors[Pairs.load(array, at + step) & mask]
                        | factors[Pairs.load(array, at + 2 * step) & mask]
                        | factors[Pairs.load(array, at + 3 * step) & mask];
                if (passed != 0) {
                    break;
                }
            }
            return at;
        }
        for (; at < end; at += 4 * step) {
            int passed = factors[(int) text.bufferBytes(at) & mask]
                    | factors[(int) text.bufferBytes(at + step) & mask]
                    | factors[(int) text.bufferBytes(at + 2 * step) & mask]
                    | factors[(int) text.bufferBytes(at + 3 * step) & mask];
            if (passed != 0) {
                break;
            }
        }
        return at;
    }
}
