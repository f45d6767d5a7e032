package dev.bitsift.simd.kernel;

import dev.bitsift.simd.jvm.Loops;
import java.lang.invoke.MethodHandles;

/** The copies of one of this package's loops. */
abstract class PassLoops extends Loops<Pass.Loop> {
    private final int lookupsATurn;

    PassLoops(String name, Class<? extends Pass.Loop> code, int variant, int lookupsATurn) {
        super(name, MethodHandles.lookup(), Pass.Loop.class, code, variant);
        this.lookupsATurn = lookupsATurn;
    }

    @Override
    protected final int lookupsATurn() {
        return lookupsATurn;
    }
}
