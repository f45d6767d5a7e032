package dev.bitsift.bench.jmh;

import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.FrameSync;
import dev.bitsift.bench.harness.Counts;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Times the frame synchronizer on frames at an odd bit offset. An operation is a byte, so ops/ns is GB/s. */
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class Frames extends Defaults {
    @Param("1024")
    public int frameBytes = 1024;

    @Param("65536")
    public int chunkBytes = Downlink.CHUNK_BYTES;

    /** If false, the text is noise up to its last two frames. */
    @Param("true")
    public boolean locked = true;

    @Param("ARRAY")
    public Memory memory = Memory.ARRAY;

    @Param("MSB_FIRST")
    public BitOrder order = BitOrder.MSB_FIRST;

    @Param("MSB_FIRST")
    public BitOrder frameOrder = BitOrder.MSB_FIRST;

    @Param("AUTO")
    public Engine engine = Engine.AUTO;

    private FrameSync sync;
    private BitText text;
    private int frames;

    @Setup
    public void setUp() {
        if (chunkBytes < 1) {
            throw new IllegalArgumentException("a chunk has 1 byte or more, not " + chunkBytes);
        }
        sync = FrameSync.builder(new WarmFinders().of(Downlink.finder(), engine), 8 * frameBytes)
                .order(frameOrder)
                .build(Downlink.IGNORE);
        int places = Downlink.wholeFrames(Downlink.BYTES, frameBytes);
        frames = locked ? places : 2;
        text = memory.text(Downlink.bytes(Downlink.BYTES, frameBytes, places - frames), order);
    }

    @Benchmark
    @OperationsPerInvocation(Downlink.BYTES)
    public long search() {
        return Counts.check(frames, Downlink.feed(sync, text, chunkBytes));
    }
}
