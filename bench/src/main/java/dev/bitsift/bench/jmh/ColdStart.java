package dev.bitsift.bench.jmh;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitView;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Counts;
import dev.bitsift.bench.harness.Skipped;
import dev.bitsift.bench.harness.Traffic;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** The first moments of a service that searches packets of 1500 bytes. Each time runs from before its first build(). */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 5, jvmArgsPrepend = Defaults.VECTORS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class ColdStart extends Defaults {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    @Param("AUTO")
    public Engine engine = Engine.AUTO;

    private final Traffic traffic = new Traffic(
            1500, List.of(Long.toBinaryString(Downlink.SYNC | 1L << 32).substring(1)), 0, false);

    @Benchmark
    public BitFinder firstPacket() {
        return searching(build(), 1);
    }

    @Benchmark
    public BitFinder thousandPackets() {
        return searching(build(), 1000);
    }

    @Benchmark
    public BitFinder warmUp() {
        BitFinder finder = build();
        finder.warmUp();
        return searching(finder, 1);
    }

    /** With no warmUp(), while a packet arrives every few milliseconds. */
    @Benchmark
    public BitFinder untilSimd() {
        if (engine != Engine.AUTO) {
            throw new Skipped("only AUTO moves from one engine to the other");
        }
        long began = System.nanoTime();
        BitFinder finder = build();
        while (searching(finder, 1).engine() != Engine.SIMD) {
            if (System.nanoTime() - began > PATIENCE_NANOS) {
                throw new Skipped("the finder stays on " + finder.describe());
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return finder;
    }

    private BitFinder build() {
        return Downlink.finder().engine(engine).build();
    }

    private BitFinder searching(BitFinder finder, int packets) {
        BitView view = new BitView(BitOrder.MSB_FIRST);
        for (int i = 0; i < packets; i++) {
            Counts.check(traffic.matchOffset(), finder.indexOf(view.wrap(traffic.packet(traffic.next()))));
        }
        return finder;
    }
}
