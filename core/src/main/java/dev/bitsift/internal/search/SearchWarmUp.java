package dev.bitsift.internal.search;

import dev.bitsift.MatchHandler;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleMemory;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.jit.Copies;
import dev.bitsift.internal.jit.Rounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/**
 * Runs a finder's own searches until the JIT has compiled the scalar code on their paths. C2 leaves out the paths that
 * it has not seen, and must recompile when one is taken, so the texts, lengths and callbacks vary as a user's might.
 */
public final class SearchWarmUp extends Rounds {
    // Matches are planted in the first part only, and the rest is longer than any piece that a kernel takes at once.
    private static final int PLANTED_BYTES = 40 * 1024;
    private static final int TEXT_BYTES = 80 * 1024;
    private static final int MAX_RANGE_BITS = 1 << 14;

    // Holds a key for each code path already warmed up, so that only the first finder to use it has to wait.
    private static final Set<List<?>> WARMED_UP = ConcurrentHashMap.newKeySet();
    // The number of class copies at the last warm-up. A finder that is like an earlier one may still bring a new copy
    // of some loop, which needs warming up.
    private static volatile int copiesWarmedUp;

    private final Needle needle;
    private final BiConsumer<Bits, MatchHandler> searches;
    private final List<Bits> texts = new ArrayList<>();
    // Once C2 has seen three classes of handler it stops speculating on the class, so the user's handler causes no
    // recompilation.
    private final List<MatchHandler> handlers = List.of(
            (offset, pattern, inverted, errors) -> true,
            (offset, pattern, inverted, errors) -> true,
            (offset, pattern, inverted, errors) -> offset % 8 != 0);
    private final List<StreamSearch> streams = new ArrayList<>();
    private final int shortest;
    private long maxBits;
    private long playedBits;

    private SearchWarmUp(Searcher searcher, BiConsumer<Bits, MatchHandler> searches, SampleMemory memory) {
        this.needle = searcher.members().needle(0);
        this.searches = searches;
        shortest = searcher.members().shortest();
        maxBits = shortest;
        addTexts(memory, false);
        addTexts(memory, true);
        for (MatchHandler handler : handlers) {
            streams.add(new StreamSearch(searcher, MemberHandler.reportingTo(handler, searcher.members())));
        }
    }

    /**
     * Warms up, unless a finder that runs the same code has done so.
     *
     * @param searches searches a text in each way that users can
     */
    public static void run(Searcher searcher, BiConsumer<Bits, MatchHandler> searches) {
        List<?> code =
                List.of(searcher.plan.codeKey(), searcher.getClass(), searcher.overlapping(), searcher.alignment() > 1);
        int copies = Copies.count();
        if (!WARMED_UP.contains(code) || copies != copiesWarmedUp) {
            try (SampleMemory memory = new SampleMemory()) {
                new SearchWarmUp(searcher, searches, memory).playUntilSteady();
            }
            WARMED_UP.add(code);
            copiesWarmedUp = copies;
        }
    }

    private void addTexts(SampleMemory memory, boolean lsbFirst) {
        byte[] bytes = SampleText.random(TEXT_BYTES + needle.shiftedBytes());
        SplittableRandom gaps = new SplittableRandom(1);
        for (long start = 0; start < 8L * PLANTED_BYTES; start += needle.length() + gaps.nextInt(MAX_RANGE_BITS)) {
            SampleText.plant(needle, bytes, start, lsbFirst);
        }
        // Each text is paired with an array, because most real texts are arrays and C2 lays its code out for what it
        // has seen most.
        for (Bits.Storage storage : Bits.Storage.values()) {
            for (Bits text : memory.copies(bytes, storage, lsbFirst)) {
                texts.add(text);
                texts.addAll(memory.copies(bytes, Bits.Storage.ARRAY, lsbFirst));
            }
        }
    }

    @Override
    protected void afterQuickRound() {
        if (playedBits == maxBits) {
            // This doubles the number of starts.
            maxBits += maxBits - shortest + 1;
        }
    }

    /**
     * Returns a slice of a sample text. It is a slice because the ends of a text take other paths than the ends of a
     * range.
     */
    private Bits sample(int round, SplittableRandom random) {
        Bits whole = texts.get(round % texts.size());
        // Slices have every length up to the maximum, and now and then are too short for the pattern.
        long bits = random.nextInt(MAX_RANGE_BITS >> random.nextInt(round % 7 == 0 ? 12 : 7));
        long length = Math.min(maxBits, bits + (round % 7 == 0 ? 0 : needle.length()));
        long start = random.nextLong(whole.end() - length);
        start = round % 5 == 0 ? start : start & ~7;
        return round < texts.size()
                ? whole.narrow(0, Math.min(maxBits, whole.end()))
                : whole.narrow(start, start + length);
    }

    @Override
    protected void play(int round, SplittableRandom random) {
        Bits text = sample(round, random);
        playedBits = text.end() - text.start();
        searches.accept(text, handlers.get(round % handlers.size()));
        StreamSearch stream = streams.get(round % streams.size());
        long cut = random.nextLong(text.start(), text.end() + 1);
        // Once a stream holds a pattern's length, each bit that it is fed adds a start. The reset bounds a round's
        // work.
        if (stream.position() + text.end() - text.start() > maxBits) {
            stream.reset(0);
        }
        if (!stream.feed(text.narrow(text.start(), cut), text.start(), cut) || !stream.feed(text, cut, text.end())) {
            stream.reset(0);
        }
    }
}
