package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPacker;
import dev.bitsift.BitPacker.Format;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.FrameSync;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Stopwatch;
import dev.bitsift.bench.harness.Table;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;

/** The speed of the frame synchronizer, and of the packer that feeds it. */
@Command(name = "frames", description = "The frame synchronizer and the capture formats (15 seconds).")
public final class FramesSuite implements Callable<Integer> {
    private static final int SYNC = 0x1ACFFC1D;
    // Workload.DISTINCT_BYTES, in whole chunks.
    private static final int TEXT_BYTES = 12 << 20;
    private static final int CHUNK_BYTES = 64 << 10;
    private static final int FRAME_BYTES = 1024;
    private static final int MILLIS = 120;

    private final BitFinder finder = Finders.warm("0x" + Integer.toHexString(SYNC), Engine.AUTO);

    @Override
    public Integer call() {
        String platform = Finders.platform();
        // Each table is measured twice, and the second is shown: by then the JIT has seen every case.
        synchronizer();
        synchronizer().print(platform + "; AUTO; 12 MiB in 64 KiB chunks, frames of 1024 bytes at an odd bit offset");
        falseSyncs();
        falseSyncs().print("A false sync at nearly every bit, in runs one short of confirm");
        packer();
        packer().print("Packing 12 MiB in 64 KiB chunks; GB/s of input");
        return 0;
    }

    /** Whole frames of random bits, after five other bits. */
    private static BitText downlink(int textBytes, int frameBytes) {
        byte[] bytes = randomBytes(1 + textBytes / frameBytes * frameBytes);
        for (int at = 1; at < bytes.length; at += frameBytes) {
            ByteBuffer.wrap(bytes).putInt(at, SYNC);
        }
        return BitText.wrap(BitText.wrap(bytes).slice(3, 8L * bytes.length).toByteArray());
    }

    private static byte[] randomBytes(int size) {
        byte[] bytes = new byte[size];
        new Random(1).nextBytes(bytes);
        return bytes;
    }

    private static ByteBuffer direct(byte[] bytes) {
        return ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
    }

    private static FrameSync counting(FrameSync.Builder builder) {
        return builder.build((frame, offset, pattern, inverted, errors, missed) -> true);
    }

    private Table synchronizer() {
        Table table = new Table("case", "GB/s");
        BitText text = downlink(TEXT_BYTES, FRAME_BYTES);
        BitText lsb = BitText.wrap(text.toByteArray(BitOrder.LSB_FIRST), BitOrder.LSB_FIRST);
        int frames = TEXT_BYTES / FRAME_BYTES;
        FrameSync plain = counting(FrameSync.builder(finder, 8 * FRAME_BYTES));
        table.add("in lock", speed(plain, text, CHUNK_BYTES, frames));
        table.add("from a direct buffer", speed(plain, BitText.wrap(direct(text.toByteArray())), CHUNK_BYTES, frames));
        FrameSync lsbOut = counting(FrameSync.builder(finder, 8 * FRAME_BYTES).order(BitOrder.LSB_FIRST));
        table.add("LSB first, in and out", speed(lsbOut, lsb, CHUNK_BYTES, frames));
        table.add("LSB first in, MSB first out", speed(plain, lsb, CHUNK_BYTES, frames));
        table.add("in chunks of 1500 bytes", speed(plain, text, 1500, frames));
        FrameSync small = counting(FrameSync.builder(finder, 8 * 64));
        table.add("frames of 64 bytes", speed(small, downlink(TEXT_BYTES, 64), CHUNK_BYTES, TEXT_BYTES / 64));
        byte[] noise = randomBytes(TEXT_BYTES);
        ByteBuffer.wrap(noise).putInt(TEXT_BYTES - 2 * FRAME_BYTES, SYNC).putInt(TEXT_BYTES - FRAME_BYTES, SYNC);
        table.add("searching noise", speed(plain, BitText.wrap(noise), CHUNK_BYTES, 2));
        return table;
    }

    private static Table falseSyncs() {
        Table table = new Table("confirm", "ns for each bit");
        BitFinder ones = Finders.warm("0xFF", Engine.AUTO);
        for (int confirm : new int[] {10, 100, 10_000}) {
            // Frames of 8 bytes, all ones, but the last of each run is zeros. Only the final run is whole.
            byte[] bytes = new byte[8 * 30_000];
            Arrays.fill(bytes, (byte) -1);
            for (int end = 8 * confirm; end < bytes.length; end += 8 * confirm) {
                Arrays.fill(bytes, end - 8, end, (byte) 0);
            }
            FrameSync sync = counting(FrameSync.builder(ones, 64).confirm(confirm));
            table.add(confirm, 1 / (8 * speed(sync, BitText.wrap(bytes), CHUNK_BYTES, confirm)));
        }
        return table;
    }

    private static double speed(FrameSync sync, BitText text, int chunkBytes, long frames) {
        long nanos = Stopwatch.best("the synchronizer", frames, MILLIS, () -> {
            sync.reset();
            for (long at = 0; at < text.length(); at += 8L * chunkBytes) {
                sync.feed(text, at, Math.min(text.length(), at + 8L * chunkBytes));
            }
            sync.finish();
            return sync.frames();
        });
        return text.length() / 8.0 / nanos;
    }

    private Table packer() {
        Table table = new Table("format", "byte[]", "direct buffer", "float[]");
        for (Format format : Format.values()) {
            BitPacker packer = new BitPacker(format);
            long bits = packer.pack(new byte[TEXT_BYTES]).length();
            byte[] bytes = encode(format, downlink((int) (bits / 8), FRAME_BYTES));
            ByteBuffer buffer = direct(bytes).order(ByteOrder.LITTLE_ENDIAN);
            float[] floats = new float[TEXT_BYTES / Float.BYTES];
            buffer.asFloatBuffer().get(floats);
            table.add(
                    format.name().toLowerCase(Locale.ROOT),
                    packingSpeed(bits, at -> packer.pack(bytes, at, CHUNK_BYTES)),
                    packingSpeed(
                            bits,
                            at -> packer.pack(buffer.limit(at + CHUNK_BYTES).position(at))),
                    format == Format.FLOAT32
                            ? packingSpeed(bits, at -> packer.pack(floats, at / 4, CHUNK_BYTES / 4))
                            : Double.NaN);
        }
        return table;
    }

    private static byte[] encode(Format format, BitText text) {
        ByteBuffer out = ByteBuffer.allocate(TEXT_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        while (out.hasRemaining()) {
            long at = out.position();
            switch (format) {
                case UNPACKED -> out.put((byte) text.bits(at, 1));
                case INT8 -> out.put((byte) (100 * text.bits(at, 1) - 50));
                case FLOAT32 -> out.putFloat(text.bits(at / 4, 1) - 0.5f);
                case DIBITS -> out.put((byte) text.bits(2 * at, 2));
                case SWAP16 -> out.putShort((short) text.bits(8 * at, 16));
                case SWAP32 -> out.putInt((int) text.bits(8 * at, 32));
            }
        }
        return out.array();
    }

    /** Times the packing alone, once the frames in its result are counted. The last frame is cut short. */
    private double packingSpeed(long bits, IntFunction<BitText> chunkAt) {
        FrameSync sync = counting(FrameSync.builder(finder, 8 * FRAME_BYTES));
        for (int at = 0; at < TEXT_BYTES; at += CHUNK_BYTES) {
            sync.feed(chunkAt.apply(at));
        }
        Stopwatch.check("the packed frames", bits / (8 * FRAME_BYTES) - 1, sync.frames());
        long nanos = Stopwatch.best("the packer", bits, MILLIS, () -> {
            long packed = 0;
            for (int at = 0; at < TEXT_BYTES; at += CHUNK_BYTES) {
                packed += chunkAt.apply(at).length();
            }
            return packed;
        });
        return (double) TEXT_BYTES / nanos;
    }
}
