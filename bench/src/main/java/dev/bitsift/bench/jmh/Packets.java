package dev.bitsift.bench.jmh;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.BitView;
import dev.bitsift.Engine;
import dev.bitsift.MatchHandler;
import dev.bitsift.bench.harness.Counts;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Patterns;
import dev.bitsift.bench.harness.Traffic;
import dev.bitsift.bench.harness.Workload;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Wraps and searches one packet an operation. A clock costs about as much as a small packet, so the samples of
 * {@link #nothing} show what every sample includes, and the average time has no clock in it.
 */
@BenchmarkMode({Mode.AverageTime, Mode.SampleTime})
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class Packets extends Defaults {
    /** How a packet becomes a text. */
    public enum Wrap {
        BIT_VIEW,
        BIT_TEXT
    }

    @Param({"16", "64", "128", "256", "1500"})
    public int bytes = 1500;

    @Param({"ARRAY", "DIRECT"})
    public Memory memory = Memory.ARRAY;

    @Param("BIT_VIEW")
    public Wrap wrap = Wrap.BIT_VIEW;

    @Param("CCSDS")
    public String patterns = "CCSDS";

    @Param("0")
    public int errors;

    @Param("false")
    public boolean inverted;

    @Param("AUTO")
    public Engine engine = Engine.AUTO;

    private final BitView view = new BitView(BitOrder.MSB_FIRST);
    private long lastMatch;
    private final MatchHandler handler = (offset, pattern, complement, wrongBits) -> {
        lastMatch = offset;
        return true;
    };

    private Traffic traffic;
    private ByteBuffer[] buffers;
    private BitFinder finder;
    private BitStream stream;

    @Setup
    public void setUp() {
        List<String> set = new Patterns(patterns).in(Workload.random(50, Workload.DEFAULT_BYTES, 2), 1);
        traffic = new Traffic(bytes, set, errors, inverted);
        buffers = new ByteBuffer[traffic.size()];
        Arrays.setAll(buffers, i -> memory.buffer(traffic.packet(i)));
        finder = new WarmFinders().of(Finders.builder(set).maxErrors(errors).alsoInverted(inverted), engine);
        stream = finder.newStream(handler);
        // A chance match can span two packets, so the stream's count is checked here, where their order is known.
        ByteBuffer all = ByteBuffer.allocate(bytes * traffic.size());
        for (int i = 0; i < traffic.size(); i++) {
            stream.feed(text(i));
            all.put(traffic.packet(i));
        }
        stream.finish();
        Counts.check(Counts.of(set, errors, inverted, all.array()), stream.count());
        stream.reset();
    }

    @Benchmark
    public long indexOf() {
        return Counts.check(traffic.matchOffset(), finder.indexOf(text(traffic.next())));
    }

    @Benchmark
    public long scan() {
        return Counts.check(1, finder.scan(text(traffic.next()), handler));
    }

    @Benchmark
    public long feed() {
        long start = stream.position();
        stream.feed(text(traffic.next()));
        return Counts.check(start + traffic.matchOffset(), lastMatch);
    }

    /** Picks a packet, and neither wraps nor searches it. */
    @Benchmark
    public int nothing() {
        return traffic.packet(traffic.next()).length;
    }

    private BitText text(int i) {
        if (memory == Memory.ARRAY) {
            return wrap == Wrap.BIT_VIEW ? view.wrap(traffic.packet(i)) : BitText.wrap(traffic.packet(i));
        }
        return wrap == Wrap.BIT_VIEW ? view.wrap(buffers[i]) : BitText.wrap(buffers[i]);
    }
}
