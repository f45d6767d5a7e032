package dev.bitsift.internal.vector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.kernel.Kernel;
import org.junit.jupiter.api.Test;

class OnDemandKernelTest {
    private static final class RequestedLoop implements VectorLoop {
        boolean compiled;
        boolean requested;

        @Override
        public boolean isCompiled(Bits.Storage storage) {
            return compiled;
        }

        @Override
        public boolean isCompiledElseRequest(Bits.Storage storage) {
            requested = true;
            return compiled;
        }

        @Override
        public boolean warmUp(Bits.Storage storage) {
            throw new AssertionError("a search must not wait for a warm-up");
        }

        @Override
        public String failure(Bits.Storage storage) {
            return null;
        }
    }

    @Test
    void theStandInRunsUntilTheLoopIsCompiled() {
        RequestedLoop loop = new RequestedLoop();
        Kernel kernel = new OnDemandKernel((text, from, to) -> 7, LoopNeeds.of(loop), (text, from, to) -> 3);
        Bits text = Bits.of(new byte[10], 0, 10, false);
        assertThat(loop.requested).isFalse();
        assertThat(kernel.find(text, 0, 10)).isEqualTo(3);
        assertThat(loop.requested).isTrue();
        loop.compiled = true;
        assertThat(kernel.find(text, 0, 10)).isEqualTo(7);
    }

    @Test
    void aLoopIsMissingOnlyWhileItIsNeededAndNotCompiled() {
        RequestedLoop loop = new RequestedLoop();
        LoopNeeds needs = LoopNeeds.of(loop);
        assertThat(needs.missing(Bits.Storage.ARRAY)).isSameAs(loop);
        assertThat(needs.onlyWanted().missing(Bits.Storage.ARRAY)).isNull();
        assertThat(needs.onlyWanted().all()).containsExactly(loop);
        loop.compiled = true;
        assertThat(needs.missing(Bits.Storage.ARRAY)).isNull();
    }
}
