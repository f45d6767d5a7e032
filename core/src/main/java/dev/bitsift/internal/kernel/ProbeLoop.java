package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import java.util.List;

/**
 * The inner loop of {@link StridedProbes}. It is copied for each class of probes, so that C2 inlines their test, and for
 * each stride: only with a constant one does C2 take the bounds checks out.
 */
final class ProbeLoop implements StridedProbes.InnerLoop {
    private static final int STRIDE =
            Copies.constants(MethodHandles.lookup(), Object.class) instanceof List<?> key ? (Integer) key.get(1) : 0;

    static StridedProbes.InnerLoop of(Class<?> probes, int stride) {
        List<?> key = List.of(probes, stride);
        return Copies.of(MethodHandles.lookup(), StridedProbes.InnerLoop.class, ProbeLoop.class, key);
    }

    // This is one method because C2 does not inline one of over 325 bytes of bytecode. Inlined in another loop, it
    // would keep its bounds checks.
    @Override
    public int skip(StridedProbes probes, Bits text, int from, int end) {
        int step = STRIDE != 0 ? STRIDE : probes.stride;
        byte[] array = text.array();
        int at = from;
        if (array != null) {
            for (; at < end; at += StridedProbes.UNROLL * step) {
                long passed = probes.glance((long) Bits.ARRAY_LONG.get(array, at))
                        | probes.glance((long) Bits.ARRAY_LONG.get(array, at + step))
                        | probes.glance((long) Bits.ARRAY_LONG.get(array, at + 2 * step))
                        | probes.glance((long) Bits.ARRAY_LONG.get(array, at + 3 * step))
                        | probes.glance((long) Bits.ARRAY_LONG.get(array, at + 4 * step))
                        | probes.glance((long) Bits.ARRAY_LONG.get(array, at + 5 * step))
                        | probes.glance((long) Bits.ARRAY_LONG.get(array, at + 6 * step))
                        | probes.glance((long) Bits.ARRAY_LONG.get(array, at + 7 * step));
                if ((passed & 1) != 0) {
                    break;
                }
            }
            return at;
        }
        for (; at < end; at += StridedProbes.UNROLL * step) {
            long passed = probes.glance(text.bufferBytes(at))
                    | probes.glance(text.bufferBytes(at + step))
                    | probes.glance(text.bufferBytes(at + 2 * step))
                    | probes.glance(text.bufferBytes(at + 3 * step))
                    | probes.glance(text.bufferBytes(at + 4 * step))
                    | probes.glance(text.bufferBytes(at + 5 * step))
                    | probes.glance(text.bufferBytes(at + 6 * step))
                    | probes.glance(text.bufferBytes(at + 7 * step));
            if ((passed & 1) != 0) {
                break;
            }
        }
        return at;
    }
}
