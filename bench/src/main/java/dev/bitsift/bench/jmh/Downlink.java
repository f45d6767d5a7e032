package dev.bitsift.bench.jmh;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.FrameSync;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Workload;
import java.nio.ByteBuffer;

/** Makes a stream of frames for the benchmarks of the synchronizer. */
final class Downlink {
    static final int SYNC = 0x1ACFFC1D;

    static final String SYNC_BITS = Finders.binary(String.format("0x%08X", SYNC));

    /** This is about as long as one of the {@link Rounds}, in whole chunks. */
    static final int BYTES = 12 << 20;

    static final int CHUNK_BYTES = 64 << 10;
    static final FrameSync.Handler IGNORE = (frame, offset, pattern, inverted, errors, missed) -> true;

    private static final int STRAY_BITS = 5;

    private Downlink() {}

    static BitFinder.Builder finder() {
        return BitFinder.builder(BitPattern.of(SYNC, Integer.SIZE));
    }

    /**
     * Returns five stray bits and then frames of random bits, which begin with a sync from frame {@code first} on. The
     * last frame is cut short.
     */
    static byte[] bytes(int length, int frameBytes, int first) {
        ByteBuffer bytes = ByteBuffer.wrap(Workload.random(50, length + 1, 1).bytes());
        for (int at = 1 + first * frameBytes; at + Integer.BYTES <= length; at += frameBytes) {
            bytes.putInt(at, SYNC);
        }
        return BitText.wrap(bytes)
                .slice(8 - STRAY_BITS, 8 - STRAY_BITS + 8L * length)
                .toByteArray();
    }

    /** Returns the same frames as a string of 0 and 1, from the first sync on. */
    static String bits(int length, int frameBytes) {
        BitText text = BitText.wrap(bytes(length, frameBytes, 0));
        StringBuilder bits = new StringBuilder();
        for (long at = STRAY_BITS; at < text.length(); at++) {
            bits.append(text.bits(at, 1));
        }
        return bits.toString();
    }

    static int wholeFrames(int length, int frameBytes) {
        return (length - 1) / frameBytes;
    }

    static long feed(FrameSync sync, BitText text, int chunkBytes) {
        sync.reset();
        for (long at = 0; at < text.length(); at += 8L * chunkBytes) {
            sync.feed(text, at, Math.min(text.length(), at + 8L * chunkBytes));
        }
        sync.finish();
        return sync.frames();
    }
}
