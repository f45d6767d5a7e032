package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** What each kind of buffer, each direction and each option costs, beside the plain search. */
@Command(
        name = "features",
        description = "Buffers, bit order, backward search, streams, errors and pattern sets (1 minute).")
public final class FeaturesSuite implements Callable<Integer> {
    private static final List<Integer> LENGTHS = List.of(8, 20, 32, 48, 100, 260, 500);
    private static final int PATTERNS = 8;
    private static final int MILLIS = 25;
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
        access(texts).print(platform + "; 500 kB of random bits; AUTO; share of the byte[] search's speed");
        errors();
        errors().print("Bit errors; GB/s");
        sets();
        sets().print("Several patterns; GB/s");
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
        Map<String, List<Object>> rows = new LinkedHashMap<>();
        for (int m : LENGTHS) {
            System.err.println("buffers, m = " + m);
            Map<String, Double> nanos = new LinkedHashMap<>();
            double[] ends = new double[2];
            for (String pattern : workload.patterns(m, PATTERNS, 1)) {
                BitFinder finder = Finders.warm(pattern, Engine.AUTO);
                long expected = new ShiftRegister(pattern).count(bytes);
                BiConsumer<String, LongSupplier> time = (name, search) ->
                        nanos.merge(name, (double) Stopwatch.best(name, expected, MILLIS, search), Double::sum);
                time.accept("byte[], GB/s", Finders.visiting(finder, text));
                texts.forEach((name, other) -> time.accept(name, Finders.visiting(finder, other)));
                time.accept("64 KiB chunks", streaming(finder));
                timeBothDirections(pattern, ends);
            }
            double plain = nanos.values().iterator().next();
            Map<String, Double> column = new LinkedHashMap<>();
            nanos.forEach((name, time) ->
                    column.put(name, column.isEmpty() ? (double) PATTERNS * bytes.length / time : plain / time));
            column.put("lastIndexOf / indexOf", ends[0] / ends[1]);
            column.forEach((name, value) -> rows.computeIfAbsent(name, key -> new ArrayList<>(List.of(key)))
                    .add(value));
        }
        Table table = new Table(Stream.concat(Stream.of("m"), LENGTHS.stream().map(String::valueOf))
                .toList());
        rows.values().forEach(table::addAll);
        return table;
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

    /** On a copy of the text without a match, so that both directions read all of it. */
    private void timeBothDirections(String pattern, double[] nanos) {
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
        nanos[0] += Stopwatch.best("indexOf", -1, MILLIS, () -> finder.indexOf(matchless));
        nanos[1] += Stopwatch.best("lastIndexOf", -1, MILLIS, () -> finder.lastIndexOf(matchless));
    }

    private Table errors() {
        Table table = new Table("errors", "shift register", "scalar", "SIMD", "SIMD / shift register");
        for (int[] setting : new int[][] {{4, 32}, {8, 96}}) {
            System.err.println(setting[0] + " errors in " + setting[1] + " bits");
            double[] nanos = new double[3];
            for (String pattern : workload.patterns(setting[1], PATTERNS, 1)) {
                ShiftRegister register = new ShiftRegister(pattern);
                long expected = register.count(bytes, setting[0]);
                nanos[0] += Stopwatch.best("shift register", expected, MILLIS, () -> register.count(bytes, setting[0]));
                for (Engine engine : List.of(Engine.SCALAR, Engine.SIMD)) {
                    BitFinder finder =
                            Finders.warm(Finders.builder(pattern, engine).maxErrors(setting[0]));
                    nanos[engine == Engine.SCALAR ? 1 : 2] +=
                            Stopwatch.best(engine.name(), expected, MILLIS, Finders.visiting(finder, text));
                }
            }
            double total = (double) PATTERNS * bytes.length;
            table.add(
                    setting[0] + " of " + setting[1],
                    total / nanos[0],
                    total / nanos[1],
                    total / nanos[2],
                    nanos[0] / nanos[2]);
        }
        return table;
    }

    private Table sets() {
        Table table = new Table("patterns", "scalar", "SIMD", "AUTO", "AUTO's time / one pattern's");
        for (int m : List.of(32, 64)) {
            double one = Double.NaN;
            for (int count : List.of(1, 2, 8, 32, 128, 256, 1024)) {
                System.err.println(count + " patterns of " + m + " bits");
                List<String> patterns = workload.patterns(m, count, 1);
                long expected = patterns.stream()
                        .mapToLong(pattern ->
                                Finders.builder(pattern, Engine.SCALAR).build().count(text))
                        .sum();
                List<Object> row = new ArrayList<>(List.of(count + " of " + m + " bits"));
                double nanos = 0;
                for (Engine engine : List.of(Engine.SCALAR, Engine.SIMD, Engine.AUTO)) {
                    BitFinder finder = Finders.warm(BitFinder.builder(
                                    patterns.stream().map(BitPattern::parse).toList())
                            .engine(engine));
                    nanos = Stopwatch.best(engine.name(), expected, 4 * MILLIS, Finders.visiting(finder, text));
                    row.add(bytes.length / nanos);
                }
                one = count == 1 ? nanos : one;
                row.add(nanos / one);
                table.addAll(row);
            }
        }
        return table;
    }
}
