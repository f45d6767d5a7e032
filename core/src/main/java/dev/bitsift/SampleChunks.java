package dev.bitsift;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.SampleMemory;
import dev.bitsift.internal.frames.Framing;
import dev.bitsift.internal.frames.SampleStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A synchronizer's {@link SampleStream} in each kind of memory. All copies hold a sync at the same offsets, so a stream can
 * take its chunks from any.
 */
sealed interface SampleChunks {
    static SampleChunks of(BitFinder finder, Framing framing, SampleMemory memory) {
        BitPacker.Format format = framing.soft();
        if (format != null) {
            return Soft.of(
                    BitText.wrap(SampleStream.of(finder.members(), finder.alignment(), framing, false)),
                    format,
                    memory);
        }
        List<BitText> texts = new ArrayList<>();
        for (boolean lsbFirst : List.of(false, true)) {
            byte[] bytes = SampleStream.of(finder.members(), finder.alignment(), framing, lsbFirst);
            // Half of the texts are this array, because most real chunks are arrays and C2 lays its code out for what
            // it has seen most.
            BitText array = new BitText(Bits.of(bytes, 0, bytes.length, lsbFirst));
            for (Bits.Storage storage : Bits.Storage.values()) {
                for (Bits copy : memory.copies(bytes, storage, lsbFirst)) {
                    texts.add(new BitText(copy));
                    texts.add(array);
                }
            }
        }
        return new Hard(texts);
    }

    /** Returns the stream's length in bits. */
    long length();

    /** Feeds bits {@code [from, to)} from one of the copies. Returns false if the synchronizer has stopped. */
    boolean feed(FrameSync sync, long from, long to, SplittableRandom random);

    /** Holds the stream as packed bits. */
    record Hard(List<BitText> texts) implements SampleChunks {
        @Override
        public long length() {
            return texts.get(0).length();
        }

        @Override
        public boolean feed(FrameSync sync, long from, long to, SplittableRandom random) {
            BitText text = texts.get(random.nextInt(texts.size()));
            // Both ranges and slices are fed, because the ends of a text take other paths than the ends of a range.
            return random.nextInt(4) == 0 ? sync.feed(text, from, to) : sync.feed(text.slice(from, to));
        }
    }

    /** Holds the stream as soft values. The first buffer has an array, and {@code floats} is empty for bytes. */
    record Soft(List<ByteBuffer> buffers, FloatBuffer floats, int valueBytes) implements SampleChunks {
        // A soft value takes up to 32 times the memory of a bit, so only the start of the stream is used.
        private static final int VALUES = 1 << 18;

        static Soft of(BitText bits, BitPacker.Format format, SampleMemory memory) {
            boolean isFloat = format == BitPacker.Format.FLOAT32;
            int valueBytes = isFloat ? Float.BYTES : 1;
            ByteBuffer values = ByteBuffer.allocate(VALUES * valueBytes).order(ByteOrder.LITTLE_ENDIAN);
            FloatBuffer floats = FloatBuffer.allocate(isFloat ? VALUES : 0);
            for (int i = 0; i < VALUES; i++) {
                byte value = (byte) (bits.bits(i, 1) == 1 ? 1 : -1);
                if (isFloat) {
                    values.putFloat(value);
                    floats.put(value);
                } else {
                    values.put(value);
                }
            }
            List<ByteBuffer> buffers = new ArrayList<>(List.of(values));
            for (ByteBuffer direct : memory.directBuffers(values.capacity())) {
                buffers.add(direct.put(values.array()));
            }
            buffers.addAll(buffers.stream().map(ByteBuffer::asReadOnlyBuffer).toList());
            return new Soft(buffers, floats, valueBytes);
        }

        @Override
        public long length() {
            return VALUES;
        }

        @Override
        public boolean feed(FrameSync sync, long from, long to, SplittableRandom random) {
            int first = (int) from;
            int count = (int) (to - from);
            if (random.nextBoolean()) {
                ByteBuffer buffer = buffers.get(random.nextInt(buffers.size()));
                return sync.feedSoft(buffer.limit((first + count) * valueBytes).position(first * valueBytes));
            }
            boolean asFloats = valueBytes == Float.BYTES && random.nextBoolean();
            return asFloats
                    ? sync.feedSoft(floats.array(), first, count)
                    : sync.feedSoft(buffers.get(0).array(), first * valueBytes, count * valueBytes);
        }
    }
}
