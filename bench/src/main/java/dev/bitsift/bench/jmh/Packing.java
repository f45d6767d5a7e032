package dev.bitsift.bench.jmh;

import dev.bitsift.BitPacker;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.FrameSync;
import dev.bitsift.bench.harness.Counts;
import dev.bitsift.bench.harness.Skipped;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Times {@link BitPacker} alone, in chunks of 64 KiB. An operation is a byte of input, so ops/ns is GB/s. */
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class Packing extends Defaults {
    private static final int CHUNK = Downlink.CHUNK_BYTES;
    private static final int FRAME_BYTES = 1024;

    public enum Source {
        ARRAY,
        DIRECT,
        FLOATS;

        public boolean holds(BitPacker.Format format) {
            return this != FLOATS || format == BitPacker.Format.FLOAT32;
        }
    }

    @Param
    public BitPacker.Format format = BitPacker.Format.UNPACKED;

    @Param("ARRAY")
    public Source source = Source.ARRAY;

    private IntFunction<BitText> chunkAt;
    private long bits;

    /** Counts the frames in the packer's result, so that the timing need only check its length. */
    @Setup
    public void setUp() {
        if (!source.holds(format)) {
            throw new Skipped("only FLOAT32 is packed from a float[]");
        }
        BitPacker packer = new BitPacker(format);
        bits = packer.pack(new byte[CHUNK]).length() * (Downlink.BYTES / CHUNK);
        byte[] bytes = encode(BitText.wrap(Downlink.bytes((int) (bits / 8), FRAME_BYTES, 0)));
        ByteBuffer buffer = Memory.DIRECT.buffer(bytes).order(ByteOrder.LITTLE_ENDIAN);
        float[] floats = new float[bytes.length / Float.BYTES];
        buffer.asFloatBuffer().get(floats);
        chunkAt = switch (source) {
            case ARRAY -> at -> packer.pack(bytes, at, CHUNK);
            case DIRECT -> at -> packer.pack(buffer.limit(at + CHUNK).position(at));
            case FLOATS -> at -> packer.pack(floats, at / Float.BYTES, CHUNK / Float.BYTES);
        };
        FrameSync sync = FrameSync.builder(
                        Downlink.finder().engine(Engine.SCALAR).build(), 8 * FRAME_BYTES)
                .build(Downlink.IGNORE);
        for (int at = 0; at < Downlink.BYTES; at += CHUNK) {
            sync.feed(chunkAt.apply(at));
        }
        Counts.check(Downlink.wholeFrames((int) (bits / 8), FRAME_BYTES), sync.frames());
    }

    @Benchmark
    @OperationsPerInvocation(Downlink.BYTES)
    public long pack() {
        long packed = 0;
        for (int at = 0; at < Downlink.BYTES; at += CHUNK) {
            packed += chunkAt.apply(at).length();
        }
        return Counts.check(bits, packed);
    }

    /** Goes by the format's name, since an earlier release's jars lack some of the constants. */
    private byte[] encode(BitText text) {
        ByteBuffer out = ByteBuffer.allocate(Downlink.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        while (out.hasRemaining()) {
            long at = out.position();
            switch (format.name()) {
                case "UNPACKED" -> out.put((byte) text.bits(at, 1));
                case "INT8" -> out.put((byte) (100 * text.bits(at, 1) - 50));
                case "FLOAT32" -> out.putFloat(text.bits(at / 4, 1) - 0.5f);
                case "DIBITS" -> out.put((byte) text.bits(2 * at, 2));
                case "NEGATED_DIBITS" -> out.put((byte) (text.bits(2 * at, 2) ^ 2));
                case "SWAP16" -> out.putShort((short) text.bits(8 * at, 16));
                case "SWAP32" -> out.putInt((int) text.bits(8 * at, 32));
                default -> throw new IllegalStateException("this benchmark cannot write " + format);
            }
        }
        return out.array();
    }
}
