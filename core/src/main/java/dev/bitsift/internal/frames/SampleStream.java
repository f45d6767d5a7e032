package dev.bitsift.internal.frames;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.match.Members;
import java.util.SplittableRandom;

/**
 * A made-up stream that takes a synchronizer through all its states. It has bursts of frames in noise, with each pattern
 * and orientation. Some bursts are too short to pass the check, and some syncs slip, or are damaged or absent.
 */
public final class SampleStream {
    private static final int BITS = 1 << 20;
    private static final int MAX_BURST = 24;

    private SampleStream() {}

    /** Returns the same bytes for the same arguments. */
    public static byte[] of(Members members, int alignment, Framing framing, boolean lsbFirst) {
        int length = framing.period();
        int lastStart = BITS + 4 * members.longest();
        byte[] bytes = SampleText.random((lastStart + members.longest()) / 8 + 1);
        SplittableRandom random = new SplittableRandom(1);
        for (long start = 0; start < lastStart; start += random.nextInt(4 * length)) {
            start += Math.floorMod(-start - members.referenceBits(), alignment);
            Needle sync = members.needle(random.nextInt(members.size()));
            for (int left = 1 + random.nextInt(MAX_BURST); left > 0 && start < lastStart; left--) {
                if (random.nextInt(10) > 0) {
                    SampleText.plant(sync, bytes, start, lsbFirst);
                }
                if (random.nextInt(10) == 0) {
                    long bit = start + random.nextInt(sync.length());
                    bytes[(int) (bit / 8)] ^= (byte) (lsbFirst ? 1 << (bit % 8) : 0x80 >> (bit % 8));
                }
                // Syncs that overlapped would spoil each other, and take long to write.
                start += Math.max(length, sync.length());
                if (framing.slip() > 0 && random.nextInt(4) == 0) {
                    start += random.nextInt(-framing.slip(), framing.slip() + 1);
                }
            }
        }
        return bytes;
    }
}
