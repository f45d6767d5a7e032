package dev.bitsift.internal.search;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.plan.SampleText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;

/** Calls a finder's own search paths often enough for the JIT to compile the scalar code on them. */
public final class Rehearsal {
    // C2 compiles a method after 5,000 to 15,000 calls.
    private static final int ROUNDS = 6_000;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int RANGE_BITS = 4_000;

    // Finders with one description run the same code, so only the first has to wait.
    private static final Set<String> REHEARSED = ConcurrentHashMap.newKeySet();

    private Rehearsal() {}

    public static void run(Searcher searcher, String description) {
        if (REHEARSED.contains(description)) {
            return;
        }
        Needle needle = searcher.members().needle(0);
        List<Bits> texts = new ArrayList<>(SampleText.around(needle, false));
        texts.addAll(SampleText.around(needle, true));
        StreamSearch stream = new StreamSearch(searcher, (offset, pattern, inverted, errors) -> true);
        LongConsumer consumer = offset -> {};
        long[] offsets = new long[2];
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        for (int round = 0; round < ROUNDS && System.nanoTime() - deadline < 0; round++) {
            Bits text = texts.get(round % texts.size());
            long from = (round * 2741L) % (text.end() - needle.length());
            long to = Math.min(text.end(), from + needle.length() + RANGE_BITS);
            searcher.search(text, from, to, Goal.FIRST, Goal.NO_SINK);
            searcher.search(text, from, to, Goal.LAST, Goal.NO_SINK);
            searcher.search(text, from, to, Goal.COUNT, Goal.NO_SINK);
            searcher.search(text, from, to, Goal.CONSUME, consumer);
            searcher.search(text, from, to, Goal.FILL, offsets);
            stream.feed(text, from, to);
        }
        REHEARSED.add(description);
    }
}
