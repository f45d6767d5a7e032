package dev.bitsift.internal.warmup;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.BitView;
import dev.bitsift.MatchHandler;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.jit.Copies;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Runs a finder's own searches until the JIT has compiled the scalar code on their paths. C2 leaves out what it has not
 * seen, and must start again on meeting it, so the texts, lengths and callbacks vary as a user's might.
 */
public final class Rehearsal {
    private static final int ROUNDS_A_BATCH = 256;
    // C2 takes a method after 5,000 calls, and is done with the queue once batches have stopped getting faster.
    private static final int MIN_BATCHES = 40;
    // C2 can take a fifth of a second over one search's method.
    private static final long STEADY_NANOS = TimeUnit.MILLISECONDS.toNanos(300);
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);
    // Matches are planted in the first part only, and the rest is longer than any piece that a kernel takes at once.
    private static final int PLANTED_BYTES = 40 * 1024;
    private static final int TEXT_BYTES = 80 * 1024;
    private static final int MAX_RANGE_BITS = 1 << 14;

    // Of the finders that run the same code, only the first has to wait.
    private static final Set<List<?>> REHEARSED = ConcurrentHashMap.newKeySet();

    // A finder that is like an earlier one may still bring a new copy of some loop.
    private static volatile int copiesRehearsed;

    private final BitFinder finder;
    private final Needle needle;
    private final List<BitText> texts = new ArrayList<>();
    private final long[] offsets = new long[2];

    // Three classes, after which C2 stops betting on the class, and so loses no bet on the user's.
    private final List<MatchHandler> handlers = List.of(
            (offset, pattern, inverted, errors) -> true,
            (offset, pattern, inverted, errors) -> true,
            (offset, pattern, inverted, errors) -> offset % 8 != 0);
    private final List<BitStream> streams = new ArrayList<>();

    private Rehearsal(BitFinder finder, Needle needle) {
        this.finder = finder;
        this.needle = needle;
        addTexts(BitOrder.MSB_FIRST);
        addTexts(BitOrder.LSB_FIRST);
        for (MatchHandler handler : handlers) {
            streams.add(finder.newStream(handler));
        }
    }

    /** {@code needle} is one of the finder's patterns, and {@code code} lists all that decides which code it runs. */
    public static void run(BitFinder finder, Needle needle, List<?> code) {
        int copies = Copies.count();
        if (!REHEARSED.contains(code) || copies != copiesRehearsed) {
            new Rehearsal(finder, needle).runUntilSteady();
            REHEARSED.add(code);
            copiesRehearsed = copies;
        }
    }

    private void addTexts(BitOrder order) {
        byte[] bytes = SampleText.random(TEXT_BYTES + needle.shiftedBytes());
        SplittableRandom gaps = new SplittableRandom(1);
        for (long start = 0; start < 8L * PLANTED_BYTES; start += needle.length() + gaps.nextInt(MAX_RANGE_BITS)) {
            SampleText.plant(needle, bytes, start, order == BitOrder.LSB_FIRST);
        }
        ByteBuffer direct = SampleText.buffer(bytes, true);
        texts.add(BitText.wrap(bytes, order));
        texts.add(BitText.wrap(direct, order));
        texts.add(BitText.wrap(bytes, order));
        texts.add(BitText.wrap(SampleText.buffer(bytes, false), order));
        texts.add(new BitView(order).wrap(direct));
    }

    private void runUntilSteady() {
        long began = System.nanoTime();
        long best = Long.MAX_VALUE;
        long improved = began;
        for (int batch = 0; batch < MIN_BATCHES || System.nanoTime() - improved < STEADY_NANOS; batch++) {
            long before = System.nanoTime();
            SplittableRandom random = new SplittableRandom(batch % 16);
            for (int round = 0; round < ROUNDS_A_BATCH; round++) {
                if (System.nanoTime() - began > PATIENCE_NANOS) {
                    return;
                }
                round(round, random);
            }
            long after = System.nanoTime();
            if (after - before < best - best / 8) {
                best = after - before;
                improved = after;
            }
        }
    }

    private void round(int round, SplittableRandom random) {
        BitText whole = texts.get(round % texts.size());
        long bits = random.nextInt(MAX_RANGE_BITS >> (round % 7 == 0 ? random.nextInt(12) : 0));
        long length = bits + (round % 7 == 0 ? 0 : needle.length());
        long start = random.nextLong(whole.length() - length);
        // A slice, because the ends of a text take other paths than the ends of a range.
        BitText text = round < texts.size() ? whole : whole.slice(round % 4 == 0 ? start : start & ~7, start + length);
        finder.indexOf(text);
        finder.lastIndexOf(text);
        finder.count(text);
        // One class, so that C2 can still inline the user's.
        // A dense search gains more by that than a recompilation costs.
        finder.forEach(text, offset -> {});
        finder.findInto(text, offsets);
        finder.scan(text, handlers.get(round % handlers.size()));
        BitStream stream = streams.get(round % streams.size());
        long cut = random.nextLong(text.length() + 1);
        if (!stream.feed(text.slice(0, cut)) || !stream.feed(text, cut, text.length())) {
            stream.reset();
        }
    }
}
