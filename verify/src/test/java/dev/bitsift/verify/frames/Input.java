package dev.bitsift.verify.frames;

import dev.bitsift.BitText;
import dev.bitsift.FrameSync;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Storage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Feeds a downlink through each of a synchronizer's methods. It is cut between units: bits, or bytes of soft values. */
interface Input {
    int unitsPerBit();

    boolean feed(FrameSync sync, int from, int to);

    static Input of(Downlink downlink, Random random) {
        SoftText soft = downlink.soft();
        if (soft != null) {
            return new Soft(soft, random);
        }
        List<Storage> storages = List.of(Storage.ARRAY, Storage.DIRECT_BUFFER, Storage.READ_ONLY_HEAP_BUFFER);
        return new Bits(Case.of("", downlink.text())
                .withSurroundings("1".repeat(random.nextInt(20)), "1111111")
                .withMemory(storages.get(random.nextInt(storages.size())), Downlink.order(random))
                .view());
    }

    record Bits(BitText text) implements Input {
        @Override
        public int unitsPerBit() {
            return 1;
        }

        @Override
        public boolean feed(FrameSync sync, int from, int to) {
            // With a slice, no earlier bit can be read from the caller's memory.
            return to % 3 == 0 ? sync.feed(text, from, to) : sync.feed(text.slice(from, to));
        }
    }

    final class Soft implements Input {
        private final SoftText soft;
        private final Random random;
        private final byte[] bytes;
        private final float[] floats;
        private final ByteBuffer direct;

        Soft(SoftText soft, Random random) {
            this.soft = soft;
            this.random = random;
            this.bytes = soft.bytes();
            this.floats = soft.floats();
            this.direct = ByteBuffer.allocateDirect(bytes.length).put(bytes);
        }

        @Override
        public int unitsPerBit() {
            return soft.bytesPerValue();
        }

        @Override
        public boolean feed(FrameSync sync, int from, int to) {
            if (soft.isFloats() && from % Float.BYTES == 0 && to % Float.BYTES == 0 && random.nextBoolean()) {
                return feedFloats(sync, from / Float.BYTES, to / Float.BYTES);
            }
            return switch (random.nextInt(4)) {
                case 0 -> sync.feedSoft(bytes, from, to - from);
                case 1 -> sync.feedSoft(direct.limit(to).position(from));
                case 2 -> sync.feedSoft(ByteBuffer.wrap(bytes, from, to - from).asReadOnlyBuffer());
                default -> feedAndOverwrite(sync, Arrays.copyOfRange(bytes, from, to));
            };
        }

        private boolean feedFloats(FrameSync sync, int from, int to) {
            return random.nextBoolean()
                    ? sync.feedSoft(floats, from, to - from)
                    : sync.feedSoft(Arrays.copyOfRange(floats, from, to));
        }

        /** A caller reuses its buffer, so the synchronizer must have copied the values that it still needs. */
        private static boolean feedAndOverwrite(FrameSync sync, byte[] chunk) {
            boolean more = sync.feedSoft(chunk);
            Arrays.fill(chunk, (byte) 0x55);
            return more;
        }
    }
}
