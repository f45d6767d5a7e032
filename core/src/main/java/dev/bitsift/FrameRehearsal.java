package dev.bitsift;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.SampleMemory;
import dev.bitsift.internal.frames.Framing;
import dev.bitsift.internal.frames.SampleStream;
import dev.bitsift.internal.jit.Rounds;
import dev.bitsift.internal.match.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Feeds a sample stream to synchronizers that are like the user's, until the JIT has compiled their code. C2 leaves out
 * the paths that it has not seen, and must recompile when one is taken, so the chunks vary in length, memory and bit
 * order.
 */
final class FrameRehearsal extends Rounds {
    // Longer frames and more syncs run the same code, and would make changes of state too rare in the sample.
    private static final int MAX_PAYLOAD_BITS = 1 << 13;
    private static final int MAX_SYNCS = 3;
    private static final int MAX_CHUNK_BITS = 1 << 16;

    // Holds a key for each code path already rehearsed, so that only the first synchronizer to use it has to wait.
    private static final Set<List<?>> REHEARSED = ConcurrentHashMap.newKeySet();

    private final List<FrameSync> synchronizers;
    /** The sample in each kind of memory. All hold a sync at the same offsets, so a stream can take chunks from any. */
    private final List<BitText> texts = new ArrayList<>();

    private long maxChunkBits = 1;
    private long chunkBits;

    private FrameRehearsal(BitFinder finder, Framing framing, SampleMemory memory) {
        // Once C2 has seen three classes of handler it stops speculating on the class, so the user's handler causes no
        // recompilation.
        synchronizers = List.of(
                new FrameSync(finder, framing, (frame, offset, pattern, inverted, errors, missed) -> true),
                new FrameSync(finder, framing, (frame, offset, pattern, inverted, errors, missed) -> true),
                new FrameSync(
                        finder, framing, (frame, offset, pattern, inverted, errors, missed) -> offset % 61 != 60));
        for (boolean lsbFirst : List.of(false, true)) {
            byte[] bytes = SampleStream.of(finder.members(), finder.alignment(), framing.length(), lsbFirst);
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
    }

    /** Rehearses, unless a synchronizer that runs the same code has done so. */
    static void run(BitFinder finder, Framing framing) {
        Members members = finder.members();
        int length = Math.min(framing.length(), roundUp(members.longest() + MAX_PAYLOAD_BITS, finder.alignment()));
        Framing small = new Framing(
                length,
                Math.min(framing.before(), length),
                Math.min(framing.confirm(), MAX_SYNCS),
                Math.min(framing.flywheel(), MAX_SYNCS),
                framing.lsbFirst());
        List<?> code = List.of(
                finder.describe(),
                finder.alignment() > 1,
                Math.min(members.size(), 3),
                members.maxErrors() > 0,
                Integer.highestOneBit(length),
                small.before() > 0,
                small.confirm(),
                small.flywheel(),
                small.lsbFirst());
        if (!REHEARSED.contains(code)) {
            try (SampleMemory memory = new SampleMemory()) {
                new FrameRehearsal(finder, small, memory).playUntilSteady();
            }
            REHEARSED.add(code);
        }
    }

    private static int roundUp(int bits, int alignment) {
        return bits + Math.floorMod(-bits, alignment);
    }

    @Override
    protected void play(int round, SplittableRandom random) {
        FrameSync sync = synchronizers.get(round % synchronizers.size());
        BitText text = texts.get(random.nextInt(texts.size()));
        long from = sync.position();
        chunkBits = Math.min(maxChunkBits, random.nextInt(MAX_CHUNK_BITS >> random.nextInt(12)));
        long to = Math.min(from + chunkBits, text.length());
        // Both ranges and slices are fed, because the ends of a text take other paths than the ends of a range.
        boolean goesOn = round % 4 == 0 ? sync.feed(text, from, to) : sync.feed(text.slice(from, to));
        if (!goesOn || to == text.length() || random.nextInt(128) == 0) {
            sync.finish();
            sync.reset(random.nextLong(text.length()));
        }
    }

    @Override
    protected void afterQuickRound() {
        if (chunkBits == maxChunkBits) {
            maxChunkBits *= 2;
        }
    }
}
