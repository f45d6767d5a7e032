package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Race;
import dev.bitsift.bench.harness.Stopwatch;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.ShiftRegister;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** What each kind of buffer, each direction and each option costs, beside the plain search. */
@Command(
        name = "features",
        description = "Buffers, bit order, backward search, streams, errors and pattern sets (1 minute).")
public final class FeaturesSuite implements Callable<Integer> {
    private static final List<Integer> LENGTHS = List.of(8, 20, 32, 48, 100, 260, 500);
    private static final int ROUNDS = 10;
    private static final long CHUNK_BITS = 8 * 64 * 1024;

    private final Workload workload = Workload.random(50, Workload.DEFAULT_BYTES, 1);
    private final byte[] bytes = workload.bytes();
    private final BitText text = workload.text();

    @Override
    public Integer call() throws IOException {
        String platform = Finders.platform();
        Map<String, BitText> texts = texts();
        // Each table is measured twice, and the second is shown: by then the JIT has seen every case.
        access(texts);
        access(texts)
                .print(platform
                        + "; 24 patterns in turn in 500 kB of random bits; AUTO; share of the byte[] search's speed");
        errors();
        errors().print("Bit errors; GB/s");
        sets();
        sets().print("Several patterns, in 12 MB; GB/s");
        return 0;
    }

    private Map<String, BitText> texts() throws IOException {
        byte[] reversed = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            reversed[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
        }
        Map<String, BitText> texts = new LinkedHashMap<>();
        texts.put(
                "direct buffer",
                BitText.wrap(ByteBuffer.allocateDirect(bytes.length).put(bytes).flip()));
        Path file = Files.write(Files.createTempFile("bitsift", ".bin"), bytes);
        try (FileChannel channel =
                FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.DELETE_ON_CLOSE)) {
            texts.put("mapped buffer", BitText.wrap(channel.map(FileChannel.MapMode.READ_ONLY, 0, bytes.length)));
        }
        texts.put("read-only heap buffer", BitText.wrap(ByteBuffer.wrap(bytes).asReadOnlyBuffer()));
        texts.put("LSB first", BitText.wrap(reversed, BitOrder.LSB_FIRST));
        return texts;
    }

    private Table access(Map<String, BitText> texts) {
        return Table.ofColumns(
                "m", LENGTHS, LENGTHS.stream().map(m -> access(texts, m)).toList());
    }

    private Map<String, Double> access(Map<String, BitText> texts, int m) {
        System.err.println("buffers, m = " + m);
        List<String> patterns = workload.enoughPatterns(m, 1);
        Race race = new Race(workload, patterns);
        Race.Entrant plain =
                race.enter("byte[]", pattern -> Finders.visiting(Finders.warm(pattern, Engine.AUTO), text));
        Map<String, Race.Entrant> others = new LinkedHashMap<>();
        texts.forEach((name, other) -> others.put(
                name, race.enter(name, pattern -> Finders.visiting(Finders.warm(pattern, Engine.AUTO), other))));
        others.put("64 KiB chunks", race.enter("chunks", pattern -> streaming(Finders.warm(pattern, Engine.AUTO))));
        race.run();
        Map<String, Double> column = new LinkedHashMap<>();
        column.put("byte[], GB/s", plain.gigabytesPerSecond());
        others.forEach((name, other) -> column.put(name, other.gigabytesPerSecond() / plain.gigabytesPerSecond()));
        column.put("lastIndexOf / indexOf", backwardShare(patterns));
        return column;
    }

    private LongSupplier streaming(BitFinder finder) {
        BitStream stream = finder.newStream((offset, pattern, inverted, errors) -> true);
        return () -> {
            stream.reset();
            for (long at = 0; at < text.length(); at += CHUNK_BITS) {
                stream.feed(text, at, Math.min(text.length(), at + CHUNK_BITS));
            }
            return stream.count();
        };
    }

    /** Each pattern has a text without a match, so that both directions read all of it. */
    private double backwardShare(List<String> patterns) {
        List<BitFinder> finders = patterns.stream()
                .map(pattern -> Finders.warm(pattern, Engine.AUTO))
                .toList();
        List<byte[]> texts = patterns.stream().map(this::withoutMatches).toList();
        byte[] cached = new byte[bytes.length];
        BitText matchless = BitText.wrap(cached);
        long[] forward = new long[patterns.size()];
        Arrays.fill(forward, Long.MAX_VALUE);
        long[] backward = forward.clone();
        for (int turn = 0; turn < ROUNDS * patterns.size(); turn++) {
            int i = turn % patterns.size();
            BitFinder finder = finders.get(i);
            // All the texts together would not fit in the cache.
            System.arraycopy(texts.get(i), 0, cached, 0, cached.length);
            forward[i] = Math.min(forward[i], Stopwatch.once("indexOf", -1, () -> finder.indexOf(matchless)));
            backward[i] = Math.min(backward[i], Stopwatch.once("lastIndexOf", -1, () -> finder.lastIndexOf(matchless)));
        }
        return (double) Arrays.stream(forward).sum() / Arrays.stream(backward).sum();
    }

    private byte[] withoutMatches(String pattern) {
        BitFinder finder = Finders.warm(pattern, Engine.AUTO);
        byte[] copy = bytes.clone();
        BitText matchless = BitText.wrap(copy);
        Random random = new Random(1);
        for (long at = finder.indexOf(matchless);
                at >= 0;
                at = finder.indexOf(matchless, Math.max(0, at - pattern.length()), text.length())) {
            long bit = at + random.nextInt(pattern.length());
            copy[(int) (bit / 8)] ^= (byte) (0x80 >>> (bit % 8));
        }
        Stopwatch.check("the text without matches", 0, new ShiftRegister(pattern).count(copy));
        return copy;
    }

    private Table errors() {
        Table table = new Table("errors", "shift register", "scalar", "SIMD", "SIMD / shift register");
        for (ErrorSearch search : List.of(new ErrorSearch(4, 32, false), new ErrorSearch(8, 96, false))) {
            double[] speeds = search.speeds(1, Engine.SCALAR, Engine.SIMD);
            table.add(search.errors() + " of " + search.m(), speeds[0], speeds[1], speeds[2], speeds[2] / speeds[0]);
        }
        return table;
    }

    private static Table sets() {
        Table table = new Table("patterns", "scalar", "SIMD", "AUTO", "AUTO's time / one pattern's");
        Workload large = Workload.random(50, Workload.DISTINCT_BYTES, 1);
        for (int m : List.of(32, 64)) {
            double one = Double.NaN;
            for (int count : List.of(1, 2, 8, 32, 128, 256, 1024)) {
                System.err.println(count + " patterns of " + m + " bits");
                List<String> patterns = large.patterns(m, count, 1);
                Race race = Race.ofOne(large, Finders.countOneByOne(patterns, large.text()));
                List<Race.Entrant> entrants = Stream.of(Engine.SCALAR, Engine.SIMD, Engine.AUTO)
                        .map(engine -> race.enterOne(
                                engine.name(),
                                Finders.visiting(Finders.warm(Finders.builder(patterns, engine)), large.text())))
                        .toList();
                race.run();
                double[] speeds = entrants.stream()
                        .mapToDouble(Race.Entrant::gigabytesPerSecond)
                        .toArray();
                one = count == 1 ? speeds[2] : one;
                table.add(count + " of " + m + " bits", speeds[0], speeds[1], speeds[2], one / speeds[2]);
            }
        }
        return table;
    }
}
