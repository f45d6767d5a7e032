package dev.bitsift.bench.jmh;

import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.FrameSync;
import dev.bitsift.bench.harness.Counts;
import dev.bitsift.bench.harness.Finders;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Times the synchronizer's worst case: a sync at nearly every bit, in runs one short of a lock. An operation is a bit. */
@BenchmarkMode(Mode.AverageTime)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class FalseSyncs extends Defaults {
    private static final int FRAMES = 30_000;

    @Param({"10", "100", "10000"})
    public int confirm = 10;

    @Param("AUTO")
    public Engine engine = Engine.AUTO;

    private FrameSync sync;
    private BitText text;

    @Setup
    public void setUp() {
        if (confirm < 2 || FRAMES % confirm != 0) {
            throw new IllegalArgumentException("confirm is a divisor of " + FRAMES + " from 2, not " + confirm);
        }
        // The frames have 8 bytes of ones, but the last of each run has zeros. Only the final run is whole.
        byte[] bytes = new byte[8 * FRAMES];
        Arrays.fill(bytes, (byte) -1);
        for (int end = 8 * confirm; end < bytes.length; end += 8 * confirm) {
            Arrays.fill(bytes, end - 8, end, (byte) 0);
        }
        text = BitText.wrap(bytes);
        sync = FrameSync.builder(new WarmFinders().of(Finders.builder(List.of("0xFF")), engine), 64)
                .confirm(confirm)
                .build(Downlink.IGNORE);
    }

    @Benchmark
    @OperationsPerInvocation(64 * FRAMES)
    public long feed() {
        return Counts.check(confirm, Downlink.feed(sync, text, Downlink.CHUNK_BYTES));
    }
}
