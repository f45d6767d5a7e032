package dev.bitsift.verify.engines;

import dev.bitsift.BitFinder;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.MatchHandler;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Difference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Runs a case through every search method of a finder, and compares each with the oracle. */
public final class Differential {
    private final BitText text;
    private final long from;
    private final long to;
    private final List<Match> expected;
    private final long[] offsets;

    public Differential(Case tried) {
        this(tried.view(), tried.from(), tried.to(), Match.expected(tried));
    }

    Differential(BitText text, long from, long to, List<Match> expected) {
        this.text = text;
        this.from = from;
        this.to = to;
        this.expected = expected;
        this.offsets = expected.stream().mapToLong(Match::offset).toArray();
    }

    public static Optional<String> disagreement(Case tried, Variant variant) {
        return new Differential(tried).disagreement(() -> variant.finder(tried.patterns(), tried.rules()));
    }

    public int matches() {
        return offsets.length;
    }

    /** The first wrong answer or exception, if there is one. */
    public Optional<String> disagreement(Supplier<BitFinder> build) {
        try {
            BitFinder finder = build.get();
            long first = offsets.length == 0 ? -1 : offsets[0];
            long last = offsets.length == 0 ? -1 : offsets[offsets.length - 1];
            return Difference.between("forEach", offsets, forEach(finder))
                    .or(() -> differs("count", offsets.length, finder.count(text, from, to)))
                    .or(() -> differs("indexOf", first, finder.indexOf(text, from, to)))
                    .or(() -> differs("lastIndexOf", last, finder.lastIndexOf(text, from, to)))
                    .or(() -> Difference.between(
                            "findAll", offsets, finder.findAll(text, from, to).toArray()))
                    .or(() -> findInto(finder, offsets.length / 2))
                    .or(() -> findInto(finder, offsets.length + 1))
                    .or(() -> scan(finder))
                    .or(() -> stream(finder));
        } catch (RuntimeException e) {
            return Optional.of("it threw " + e);
        }
    }

    private static Optional<String> differs(String what, long expected, long actual) {
        return expected == actual
                ? Optional.empty()
                : Optional.of(what + ": expected " + expected + " but got " + actual);
    }

    private long[] forEach(BitFinder finder) {
        LongStream.Builder found = LongStream.builder();
        finder.forEach(text, from, to, found);
        return found.build().toArray();
    }

    private Optional<String> findInto(BitFinder finder, int capacity) {
        long[] array = new long[capacity];
        int stored = finder.findInto(text, from, to, array);
        long[] wanted = Arrays.copyOf(offsets, Math.min(capacity, offsets.length));
        return Difference.between("findInto", wanted, Arrays.copyOf(array, stored));
    }

    private Optional<String> scan(BitFinder finder) {
        List<Match> found = new ArrayList<>();
        long count = finder.scan(text, from, to, Match.into(found));
        return Difference.between("scan", expected, found).or(() -> differs("scan's count", offsets.length, count));
    }

    private Optional<String> stream(BitFinder finder) {
        List<Match> found = new ArrayList<>();
        BitStream reporting = finder.newStream(Match.into(found));
        BitStream counting = finder.newStream(MatchHandler.IGNORE);
        for (BitStream stream : List.of(reporting, counting)) {
            Random cuts = new Random(to);
            stream.reset(from);
            while (stream.position() < to) {
                long length = cuts.nextLong(2L << cuts.nextInt(Long.SIZE - Long.numberOfLeadingZeros(to)));
                stream.feed(text, stream.position(), Math.min(to, stream.position() + length));
            }
            stream.finish();
        }
        return Difference.between("stream", expected, found)
                .or(() -> differs("stream's count", offsets.length, counting.count()));
    }
}
