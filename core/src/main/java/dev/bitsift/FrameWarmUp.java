package dev.bitsift;

import dev.bitsift.internal.bits.SampleMemory;
import dev.bitsift.internal.frames.Framing;
import dev.bitsift.internal.frames.LengthField;
import dev.bitsift.internal.jit.Rounds;
import dev.bitsift.internal.match.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Feeds a sample stream to synchronizers that are like the user's, until the JIT has compiled their code. C2 leaves out
 * the paths that it has not seen, and must recompile when one is taken, so the chunks vary in length, memory and bit
 * order.
 */
final class FrameWarmUp extends Rounds {
    // Longer frames and more syncs run the same code, and would make changes of state too rare in the sample.
    private static final int MAX_PAYLOAD_BITS = 1 << 13;
    private static final int MAX_SYNCS = 3;
    private static final int MAX_SLIP = 2;
    // In random bits this field gives some bursts that are too short, and some that are longer than the limit.
    private static final LengthField SAMPLE_FIELD = new LengthField(1, 8, 8, -64);
    private static final int MAX_BURST_BITS = 1800;
    private static final int MAX_CHUNK_BITS = 1 << 16;

    // Holds a key for each code path that is already warm, so that only the first synchronizer to use it has to wait.
    private static final Set<List<?>> WARMED_UP = ConcurrentHashMap.newKeySet();

    private final List<FrameSync> synchronizers = new ArrayList<>();
    private final SampleChunks chunks;

    private long maxChunkBits = 1;
    private long chunkBits;

    private FrameWarmUp(BitFinder finder, Framing framing, boolean hasHandler, SampleMemory memory) {
        for (FrameListener listener : hasHandler ? handlers() : listeners(framing)) {
            synchronizers.add(new FrameSync(finder, framing, listener));
        }
        chunks = SampleChunks.of(finder, framing, memory);
    }

    /**
     * Returns three classes of handler. Once C2 has seen that many it stops speculating on the class, so the user's causes
     * no recompilation.
     */
    private static List<FrameListener> handlers() {
        return List.of(
                new HandlerListener((frame, offset, pattern, inverted, errors, missed) -> true),
                new HandlerListener((frame, offset, pattern, inverted, errors, missed) -> true),
                new HandlerListener((frame, offset, pattern, inverted, errors, missed) -> offset % 61 != 60));
    }

    /** Returns three classes of listener, for the same reason. */
    private static List<FrameListener> listeners(Framing framing) {
        return List.of(
                frame -> true,
                frame -> framing.soft() != BitPacker.Format.FLOAT32 || frame.softFloats().length > 0,
                frame -> frame.offset() % 61 != 60);
    }

    /** Warms the code up, unless a synchronizer that runs the same code has done so. */
    static void run(BitFinder finder, Framing framing, boolean hasHandler) {
        Members members = finder.members();
        Framing small = shrunk(framing, finder);
        List<?> code = List.of(
                finder.codeKey(),
                members.encoding(),
                finder.alignment() > 1,
                Math.min(members.size(), 3),
                members.maxErrors() > 0,
                Integer.highestOneBit(small.length()),
                small.before() > 0,
                small.confirm(),
                small.flywheel(),
                small.slip(),
                small.lengthField() != null,
                Optional.ofNullable(small.soft()),
                small.lsbFirst(),
                hasHandler);
        if (!WARMED_UP.contains(code)) {
            try (SampleMemory memory = new SampleMemory()) {
                new FrameWarmUp(finder, small, hasHandler, memory).playUntilSteady();
            }
            WARMED_UP.add(code);
        }
    }

    /** Returns options that run the same code, and change state often in the sample. */
    private static Framing shrunk(Framing framing, BitFinder finder) {
        boolean bursts = framing.lengthField() != null;
        int longest = finder.members().longest();
        int length = bursts
                ? longest + MAX_BURST_BITS
                : Math.min(framing.length(), roundUp(longest + MAX_PAYLOAD_BITS, 2L * finder.alignment()));
        return new Framing(
                framing.code(),
                length,
                Math.min(framing.before(), bursts ? Long.SIZE : length),
                Math.min(framing.confirm(), MAX_SYNCS),
                Math.min(framing.flywheel(), MAX_SYNCS),
                Math.min(framing.slip(), MAX_SLIP),
                bursts ? SAMPLE_FIELD : null,
                framing.soft(),
                framing.lsbFirst());
    }

    private static int roundUp(int bits, long multiple) {
        return (int) Math.min(FrameSync.MAX_SPAN, bits + Math.floorMod(-bits, multiple));
    }

    @Override
    protected void play(int round, SplittableRandom random) {
        FrameSync sync = synchronizers.get(round % synchronizers.size());
        long from = sync.position();
        chunkBits = Math.min(maxChunkBits, random.nextInt(MAX_CHUNK_BITS >> random.nextInt(12)));
        long to = Math.min(from + chunkBits, chunks.length());
        if (!chunks.feed(sync, from, to, random) || to == chunks.length() || random.nextInt(128) == 0) {
            sync.finish();
            sync.reset(random.nextLong(chunks.length()));
        }
    }

    @Override
    protected void afterQuickRound() {
        if (chunkBits == maxChunkBits) {
            maxChunkBits *= 2;
        }
    }
}
