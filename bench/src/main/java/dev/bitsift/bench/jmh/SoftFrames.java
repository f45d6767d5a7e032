package dev.bitsift.bench.jmh;

import dev.bitsift.BitPacker;
import dev.bitsift.Engine;
import dev.bitsift.Frame;
import dev.bitsift.FrameSync;
import dev.bitsift.bench.harness.Counts;
import dev.bitsift.bench.harness.Modulation;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Times the way from a demodulator's soft values to frames, which follow one another with no gap. An operation is a byte
 * of input, so ops/ns is GB/s.
 */
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class SoftFrames extends Defaults {
    private static final int FRAME_BYTES = 1024;
    private static final String STRAY_BITS = "10110";

    @Param({"INT8", "FLOAT32"})
    public BitPacker.Format format = BitPacker.Format.INT8;

    @Param
    public Modulation modulation = Modulation.UPRIGHT;

    /** If false, a {@link BitPacker} packs the input, and the frames are hard bits. */
    @Param({"false", "true"})
    public boolean soft;

    @Param("AUTO")
    public Engine engine = Engine.AUTO;

    private BitPacker packer;
    private FrameSync sync;
    private byte[] input;
    private int valueBytes;
    private int frames;
    private int rightFrames;

    @Setup
    public void setUp() {
        if (format != BitPacker.Format.INT8 && format != BitPacker.Format.FLOAT32) {
            throw new IllegalArgumentException("soft values are INT8 or FLOAT32, not " + format);
        }
        valueBytes = format == BitPacker.Format.INT8 ? 1 : Float.BYTES;
        int values = Downlink.BYTES / valueBytes;
        input = softValues(STRAY_BITS + modulation.encode(Downlink.bits(values / 8 + 1, FRAME_BYTES)));
        frames = Downlink.wholeFrames(values / 8, modulation == Modulation.MANCHESTER ? 2 * FRAME_BYTES : FRAME_BYTES);
        packer = new BitPacker(format);
        FrameSync.Builder builder =
                FrameSync.builder(new WarmFinders().of(modulation.option(Downlink.finder()), engine), 8 * FRAME_BYTES);
        sync = (soft ? builder.soft(format) : builder).buildWithListener(this::count);
    }

    /** Gives each of the capture's first bits a value of random size. */
    private byte[] softValues(String capture) {
        SplittableRandom random = new SplittableRandom(1);
        ByteBuffer values = ByteBuffer.allocate(Downlink.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; values.hasRemaining(); at++) {
            int value = random.nextInt(1, 128) * (capture.charAt(at) == '1' ? 1 : -1);
            if (format == BitPacker.Format.INT8) {
                values.put((byte) value);
            } else {
                values.putFloat(value / 64f);
            }
        }
        return values.array();
    }

    /** Counts a frame only if it begins with the sync word's first byte, decoded and upright. */
    private boolean count(Frame frame) {
        if ((soft ? firstSigns(frame.softBytes()) : frame.bytes()[0]) == Downlink.SYNC >>> 24) {
            rightFrames++;
        }
        return true;
    }

    /** Returns the hard decisions of eight values. In both formats the sign is in a value's last byte. */
    private int firstSigns(byte[] values) {
        int bits = 0;
        for (int value = 1; value <= 8; value++) {
            bits = 2 * bits + (values[value * valueBytes - 1] >= 0 ? 1 : 0);
        }
        return bits;
    }

    @Benchmark
    @OperationsPerInvocation(Downlink.BYTES)
    public long feed() {
        rightFrames = 0;
        sync.reset();
        for (int at = 0; at < Downlink.BYTES; at += Downlink.CHUNK_BYTES) {
            if (soft) {
                sync.feedSoft(input, at, Downlink.CHUNK_BYTES);
            } else {
                sync.feed(packer.pack(input, at, Downlink.CHUNK_BYTES));
            }
        }
        sync.finish();
        return Counts.check(frames, rightFrames);
    }
}
