package dev.bitsift.internal.vector;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;

/**
 * Wraps a vector kernel whose loops are warmed up when it is first used. A scalar kernel is the fallback until they are
 * compiled.
 */
public final class OnDemandKernel implements Kernel {
    private final Kernel vector;
    private final VectorLoop[] loops;
    private final Kernel standIn;

    public OnDemandKernel(Kernel vector, LoopNeeds loops, Kernel standIn) {
        this.vector = vector;
        this.loops = loops.needed().toArray(new VectorLoop[0]);
        this.standIn = standIn;
    }

    @Override
    public int find(Bits text, int from, int to) {
        for (VectorLoop loop : loops) {
            if (!loop.isCompiledElseRequest(text.storage())) {
                return standIn.find(text, from, to);
            }
        }
        return vector.find(text, from, to);
    }
}
