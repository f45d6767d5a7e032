package dev.bitsift;

import dev.bitsift.internal.bits.SampleMemory;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.jit.Rounds;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/** Packs chunks of many lengths from each kind of memory, until the JIT has compiled the code for one format. */
final class PackerWarmUp extends Rounds {
    // This is several times the packer's stage, so that some chunks are packed in pieces.
    private static final int MAX_CHUNK_BYTES = 1 << 14;

    private static final Set<BitPacker.Format> WARMED_UP = ConcurrentHashMap.newKeySet();

    private final BitPacker.Format format;
    private final byte[] bytes = SampleText.random(MAX_CHUNK_BYTES);
    private final float[] floats = new float[MAX_CHUNK_BYTES / Float.BYTES];
    private final List<ByteBuffer> buffers = new ArrayList<>();
    private BitPacker packer;

    private PackerWarmUp(BitPacker.Format format, SampleMemory memory) {
        this.format = format;
        packer = new BitPacker(format);
        buffers.add(ByteBuffer.wrap(bytes));
        buffers.addAll(memory.directBuffers(bytes.length));
        buffers.addAll(buffers.stream().map(ByteBuffer::asReadOnlyBuffer).toList());
    }

    /** Warms the code up, unless a packer of this format has done so. */
    static void run(BitPacker.Format format) {
        if (!WARMED_UP.contains(format)) {
            try (SampleMemory memory = new SampleMemory()) {
                new PackerWarmUp(format, memory).playUntilSteady();
            }
            WARMED_UP.add(format);
        }
    }

    @Override
    protected void play(int round, SplittableRandom random) {
        // The user's packer will have to enlarge its array, and code compiled without seeing that would be deoptimized.
        if (round == 0) {
            packer = new BitPacker(format);
        }
        int length = random.nextInt(MAX_CHUNK_BYTES >> random.nextInt(10));
        packer.pack(bytes, random.nextInt(bytes.length - length), length);
        packer.pack(buffers.get(round % buffers.size()).limit(length));
        if (format == BitPacker.Format.FLOAT32) {
            packer.reset();
            packer.pack(floats, 0, length / Float.BYTES);
        }
    }
}
