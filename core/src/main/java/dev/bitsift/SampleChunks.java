package dev.bitsift;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.SampleMemory;
import dev.bitsift.internal.frames.Framing;
import dev.bitsift.internal.frames.SampleStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A synchronizer's {@link SampleStream} in each kind of memory. All copies hold a sync at the same offsets, so a stream can
 * take its chunks from any.
 */
abstract sealed class SampleChunks {
    static SampleChunks of(BitFinder finder, Framing framing, SampleMemory memory) {
        BitPacker.Format format = framing.soft();
        return format == null ? new Hard(finder, framing, memory) : new Soft(finder, framing, format, memory);
    }

    /** Returns the stream's length in bits. */
    abstract long length();

    /** Feeds bits {@code [from, to)} from one of the copies. Returns false if the synchronizer has stopped. */
    abstract boolean feed(FrameSync sync, long from, long to, SplittableRandom random);

    /** Holds the stream as packed bits. */
    private static final class Hard extends SampleChunks {
        private final List<BitText> texts = new ArrayList<>();

        Hard(BitFinder finder, Framing framing, SampleMemory memory) {
            for (boolean lsbFirst : List.of(false, true)) {
                byte[] bytes = SampleStream.of(finder.members(), finder.alignment(), framing, lsbFirst);
                // Half of the texts are this array, because most real chunks are arrays and C2 lays its code out for
                // what it has seen most.
                BitText array = new BitText(Bits.of(bytes, 0, bytes.length, lsbFirst));
                for (Bits.Storage storage : Bits.Storage.values()) {
                    for (Bits copy : memory.copies(bytes, storage, lsbFirst)) {
                        texts.add(new BitText(copy));
                        texts.add(array);
                    }
                }
            }
        }

        @Override
        long length() {
            return texts.get(0).length();
        }

        @Override
        boolean feed(FrameSync sync, long from, long to, SplittableRandom random) {
            BitText text = texts.get(random.nextInt(texts.size()));
            // Both ranges and slices are fed, because the ends of a text take other paths than the ends of a range.
            return random.nextInt(4) == 0 ? sync.feed(text, from, to) : sync.feed(text.slice(from, to));
        }
    }

    /** Holds the stream as soft values. */
    private static final class Soft extends SampleChunks {
        // A soft value takes up to 32 times the memory of a bit, so only the start of the stream is used.
        private static final int VALUES = 1 << 18;

        private final int valueBytes;
        /** The first of these has an array. */
        private final List<ByteBuffer> buffers = new ArrayList<>();

        private final float[] floats = new float[VALUES];

        Soft(BitFinder finder, Framing framing, BitPacker.Format format, SampleMemory memory) {
            BitText bits = BitText.wrap(SampleStream.of(finder.members(), finder.alignment(), framing, false));
            valueBytes = format == BitPacker.Format.FLOAT32 ? Float.BYTES : 1;
            ByteBuffer values = ByteBuffer.allocate(VALUES * valueBytes).order(ByteOrder.LITTLE_ENDIAN);
            for (int i = 0; i < VALUES; i++) {
                floats[i] = bits.bits(i, 1) == 1 ? 1 : -1;
                if (valueBytes == Float.BYTES) {
                    values.putFloat(floats[i]);
                } else {
                    values.put((byte) floats[i]);
                }
            }
            buffers.add(values);
            for (ByteBuffer direct : memory.directBuffers(values.capacity())) {
                buffers.add(direct.put(values.array()));
            }
            buffers.addAll(buffers.stream().map(ByteBuffer::asReadOnlyBuffer).toList());
        }

        @Override
        long length() {
            return VALUES;
        }

        @Override
        boolean feed(FrameSync sync, long from, long to, SplittableRandom random) {
            int first = (int) from;
            int count = (int) (to - from);
            if (random.nextBoolean()) {
                ByteBuffer buffer = buffers.get(random.nextInt(buffers.size()));
                return sync.feedSoft(buffer.limit((first + count) * valueBytes).position(first * valueBytes));
            }
            boolean asFloats = valueBytes == Float.BYTES && random.nextBoolean();
            return asFloats
                    ? sync.feedSoft(floats, first, count)
                    : sync.feedSoft(buffers.get(0).array(), first * valueBytes, count * valueBytes);
        }
    }
}
