package dev.bitsift.verify.engines;

import dev.bitsift.BitFinder;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.LineCode;
import dev.bitsift.MatchHandler;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Coding;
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
    /** The ways to search a text in memory. */
    public enum Method {
        FOR_EACH,
        COUNT,
        INDEX_OF,
        LAST_INDEX_OF,
        FIND_ALL,
        FIND_INTO,
        SCAN,
        STREAM
    }

    private final BitText text;
    private final long from;
    private final long to;
    private final List<Match> expected;
    private final long[] offsets;
    private final Coding coding;

    public Differential(Case tried) {
        this(
                tried.view(),
                tried.from(),
                tried.to(),
                Match.expected(tried),
                tried.rules().code());
    }

    public Differential(BitText text, long from, long to, List<Match> expected) {
        this(text, from, to, expected, LineCode.NONE);
    }

    private Differential(BitText text, long from, long to, List<Match> expected, LineCode code) {
        this.text = text;
        this.from = from;
        this.to = to;
        this.expected = expected;
        this.offsets = expected.stream().mapToLong(Match::offset).toArray();
        this.coding = Coding.upright(code);
    }

    public static Optional<String> disagreement(Case tried, Variant variant) {
        return new Differential(tried).disagreement(() -> variant.finder(tried.patterns(), tried.rules()));
    }

    public int matches() {
        return offsets.length;
    }

    /** Returns a description of the first wrong answer or exception, if there is one. */
    public Optional<String> disagreement(Supplier<BitFinder> build) {
        return disagreement(build, List.of(Method.values()));
    }

    public Optional<String> disagreement(Supplier<BitFinder> build, List<Method> methods) {
        try {
            BitFinder finder = build.get();
            Optional<String> wrong = Optional.empty();
            for (int i = 0; i < methods.size() && wrong.isEmpty(); i++) {
                wrong = check(finder, methods.get(i));
            }
            return wrong;
        } catch (RuntimeException e) {
            return Optional.of("it threw " + e);
        }
    }

    private Optional<String> check(BitFinder finder, Method method) {
        return switch (method) {
            case FOR_EACH -> Difference.between("forEach", offsets, forEach(finder));
            case COUNT -> Difference.between("count", offsets.length, finder.count(text, from, to));
            case INDEX_OF -> Difference.between("indexOf", offsetOrNone(0), finder.indexOf(text, from, to));
            case LAST_INDEX_OF ->
                Difference.between("lastIndexOf", offsetOrNone(offsets.length - 1), finder.lastIndexOf(text, from, to));
            case FIND_ALL ->
                Difference.between(
                        "findAll", offsets, finder.findAll(text, from, to).toArray());
            case FIND_INTO -> findInto(finder, offsets.length / 2).or(() -> findInto(finder, offsets.length + 1));
            case SCAN -> scan(finder).or(() -> plainScan(finder));
            case STREAM -> stream(finder);
        };
    }

    private long offsetOrNone(int index) {
        return offsets.length == 0 ? -1 : offsets[index];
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
        return Difference.between("scan", expected, found)
                .or(() -> Difference.between("scan's count", offsets.length, count));
    }

    private Optional<String> plainScan(BitFinder finder) {
        List<Match> found = new ArrayList<>();
        MatchHandler handler =
                (offset, pattern, inverted, errors) -> found.add(Match.plain(offset, pattern, inverted, errors));
        finder.scan(text, from, to, handler);
        return Difference.between(
                "scan with a plain handler", expected.stream().map(Match::plain).toList(), found);
    }

    private Optional<String> stream(BitFinder finder) {
        List<Match> found = new ArrayList<>();
        BitStream reporting = finder.newStream(Match.into(found));
        BitStream counting = finder.newStream(MatchHandler.IGNORE);
        for (BitStream stream : List.of(reporting, counting)) {
            Random cuts = new Random(to);
            // A search of a range reads the NRZ level before it, so the stream is given that level too.
            stream.reset(Math.max(0, from - coding.referenceBits()));
            while (stream.position() < to) {
                stream.feed(text, stream.position(), Math.min(to, nextCut(finder, stream.position(), cuts)));
            }
            stream.finish();
        }
        return Difference.between("stream", expected, found)
                .or(() -> Difference.between("stream's count", offsets.length, counting.count()));
    }

    /** Returns where the next chunk ends. Chunks are of every size, and many end in a match or just beside one. */
    private long nextCut(BitFinder finder, long position, Random cuts) {
        long cut = position + cuts.nextLong(2L << cuts.nextInt(Long.SIZE - Long.numberOfLeadingZeros((to - from) | 1)));
        int found = Arrays.binarySearch(offsets, cut);
        int next = found < 0 ? -found - 1 : found;
        if (next == offsets.length || cuts.nextBoolean()) {
            return cut;
        }
        int length = coding.captureBits(
                finder.patterns().get(expected.get(next).pattern()).length());
        int within = cuts.nextBoolean() ? cuts.nextInt(length) : length * cuts.nextInt(2);
        return Math.max(position, offsets[next] + within + cuts.nextInt(-1, 2));
    }
}
