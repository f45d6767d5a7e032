package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tries the sizes at which an internal buffer grows or is refused. */
class BufferSizesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2047, 2048, 2049, 65_535, 65_536, 65_537})
    void aViewTakesADirectBufferOfAnySizeAndGrowsOnlyOnce(int size) {
        ByteBuffer packet = ByteBuffer.allocateDirect(size).put(size - 1, (byte) 0x47);
        BitView view = new BitView(BitOrder.MSB_FIRST);
        assertThat(view.wrap(packet).bits(8L * size - 8, 8)).isEqualTo(0x47);

        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 100; i++) {
            view.wrap(packet);
        }
        // A new array for each packet would take at least 200 kB.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(50_000);
    }

    @Test
    void aSynchronizerMayHoldItsLargestSpanAndNoMore() {
        int length = 1 << 14;
        FrameSync.Builder builder =
                FrameSync.builder(Texts.finder("0x1ACFFC1D"), length).confirm(1);
        FrameSync.Handler handler = (frame, offset, pattern, inverted, errors, missed) -> true;
        int flywheel = FrameSync.MAX_SPAN / length - 1;
        assertThatNoException().isThrownBy(() -> builder.flywheel(flywheel).build(handler));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.flywheel(flywheel + 1).build(handler));
    }
}
