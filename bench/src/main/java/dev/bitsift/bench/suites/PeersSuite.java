package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Chart;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Output;
import dev.bitsift.bench.harness.Stopwatch;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.GibaraBits;
import dev.bitsift.bench.peers.Hyperscan;
import dev.bitsift.bench.peers.IndexOfPasses;
import dev.bitsift.bench.peers.PlainRead;
import dev.bitsift.bench.peers.ShiftRegister;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** bitsift beside other searches, on the same texts and patterns, with many patterns in one JVM. */
@Command(name = "peers", description = "Beside Hyperscan, String.indexOf, a bit library and a plain read (2 minutes).")
public final class PeersSuite implements Callable<Integer> {
    private static final int PATTERNS = 16;
    private static final int MILLIS = 4;
    // A neighbour can slow a core by a third for seconds on end, so each search gets its best of rounds that lie apart.
    private static final int ROUNDS = 4;
    private static final double TOO_SLOW_TO_REPEAT = 0.02;
    private static final int MAX_BYTES = 1 << 28;

    // Above this the peers that take a bit at a time would need minutes, and two patterns say enough.
    private static final int LARGE_BYTES = 8 << 20;

    private static final String OURS = "bitsift forEach";
    private static final String HYPERSCAN = "Hyperscan, best";
    private static final String EXPRESSIONS = "Hyperscan, expressions";

    @Option(
            names = "-m",
            split = ",",
            paramLabel = "BITS",
            description = "Pattern lengths (default: 8,20,32,48,100,260,500).")
    private List<Integer> lengths = List.of(8, 20, 32, 48, 100, 260, 500);

    @Option(names = "--zeros", split = ",", paramLabel = "PERCENT", description = "Shares of zeros (default: 50,90).")
    private List<Integer> zeros = List.of(50, 90);

    @Option(
            names = "--bytes",
            paramLabel = "N",
            description = "Size of the random texts, up to 268435456 (default: 500000).")
    private int bytes = Workload.DEFAULT_BYTES;

    @Option(names = "--file", paramLabel = "FILE", description = "Search this file as well; repeats.")
    private List<Path> files = List.of();

    @Option(names = "--seed", paramLabel = "S", description = "Seed of the texts and patterns (default: 1).")
    private long seed = 1;

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (bytes < 1 || bytes > MAX_BYTES) {
            throw new IllegalArgumentException("--bytes is 1 to " + MAX_BYTES + ", not " + bytes);
        }
        String platform = Finders.platform();
        List<Workload> workloads = new ArrayList<>();
        zeros.forEach(share -> workloads.add(Workload.random(share, bytes, seed)));
        for (Path file : files) {
            workloads.add(Workload.read(file));
        }
        output.prepare();
        Optional<Hyperscan> hyperscan = Hyperscan.compile();
        if (hyperscan.isEmpty()) {
            System.out.println("Hyperscan is absent: it needs a C compiler and libhyperscan-dev.");
        }
        Table csv = new Table("input", "m", "search", "gb_per_s");
        Chart chart = new Chart();
        rehearse(workloads);
        for (Workload workload : workloads) {
            Map<Integer, Map<String, Double>> best = new HashMap<>();
            for (int round = 1; round <= ROUNDS; round++) {
                System.err.println(workload.name() + ", round " + round + " of " + ROUNDS);
                for (int m : lengths) {
                    measure(workload, m, hyperscan, best.computeIfAbsent(m, key -> new LinkedHashMap<>()));
                }
            }
            Map<String, List<Object>> rows = new LinkedHashMap<>();
            for (int m : lengths) {
                Map<String, Double> speeds = new LinkedHashMap<>(Objects.requireNonNull(best.get(m)));
                speeds.forEach((name, speed) -> {
                    csv.add(workload.name(), m, name, speed);
                    chart.add(workload.name() + ", m=" + m, name, speed, name.startsWith("bitsift"));
                });
                for (String peer : List.of(EXPRESSIONS, HYPERSCAN)) {
                    speeds.put(
                            "forEach / " + peer,
                            speeds.getOrDefault(OURS, Double.NaN) / speeds.getOrDefault(peer, Double.NaN));
                }
                speeds.forEach((name, value) -> rows.computeIfAbsent(name, key -> new ArrayList<>(List.of(key)))
                        .add(value));
            }
            Table table =
                    new Table(Stream.concat(Stream.of("m"), lengths.stream().map(String::valueOf))
                            .toList());
            rows.values().forEach(table::addAll);
            table.print(platform + "; " + workload.name() + ", " + workload.bytes().length + " bytes; GB/s");
        }
        output.write("peers", csv, chart);
        return 0;
    }

    /** Runs every cell's code first, so that each is timed in the state that a long-running application is in. */
    private void rehearse(List<Workload> workloads) {
        System.err.println("warming up");
        for (Workload whole : workloads) {
            Workload workload = new Workload("", Arrays.copyOf(whole.bytes(), Math.min(whole.bytes().length, 20_000)));
            for (int m : lengths) {
                for (String pattern : workload.patterns(m, 4, seed + 1)) {
                    long expected =
                            Finders.builder(pattern, Engine.SCALAR).build().count(workload.text());
                    searches(workload, false)
                            .forEach((name, search) -> search.apply(pattern)
                                    .ifPresent(run -> Stopwatch.best(name, expected, MILLIS, run)));
                }
            }
        }
    }

    /** Raises each entry of {@code speeds} that this round beats. */
    private void measure(Workload workload, int m, Optional<Hyperscan> hyperscan, Map<String, Double> speeds)
            throws IOException, InterruptedException {
        byte[] text = workload.bytes();
        boolean large = text.length > LARGE_BYTES;
        long millis = large ? 20 * MILLIS : MILLIS;
        List<String> patterns = workload.patterns(m, large ? 2 : PATTERNS, seed);
        long[] expected = patterns.stream()
                .mapToLong(pattern ->
                        Finders.builder(pattern, Engine.SCALAR).build().count(workload.text()))
                .toArray();
        double total = (double) text.length * patterns.size();

        searches(workload, large).forEach((name, search) -> {
            if (speeds.getOrDefault(name, 1.0) < TOO_SLOW_TO_REPEAT) {
                return;
            }
            double nanos = 0;
            for (int i = 0; i < patterns.size(); i++) {
                Optional<LongSupplier> run = search.apply(patterns.get(i));
                nanos += run.isPresent() ? Stopwatch.best(name, expected[i], millis, run.get()) : Double.NaN;
            }
            speeds.merge(name, total / nanos, Math::max);
        });
        double best = hyperscan.isPresent() ? 0 : Double.NaN;
        double expressions = best;
        if (hyperscan.isPresent()) {
            List<Hyperscan.Result> results = hyperscan.get().run(text, patterns, millis);
            for (int i = 0; i < patterns.size(); i++) {
                Stopwatch.check(HYPERSCAN, expected[i], results.get(i).matches());
                expressions += results.get(i).expressionNanos();
                best += results.get(i).bestNanos();
            }
        }
        speeds.merge(EXPRESSIONS, total / expressions, Math::max);
        speeds.merge(HYPERSCAN, total / best, Math::max);
        long read = Stopwatch.best("plain read", PlainRead.checksum(text), 200, () -> PlainRead.checksum(text));
        speeds.merge("plain read", (double) text.length / read, Math::max);
    }

    /** Each prepares a search for a pattern, if it can take that pattern. */
    private static Map<String, Function<String, Optional<LongSupplier>>> searches(Workload workload, boolean large) {
        BitText text = workload.text();
        Map<String, Function<String, Optional<LongSupplier>>> searches = new LinkedHashMap<>();
        searches.put("bitsift count", pattern -> {
            BitFinder finder = Finders.warm(pattern, Engine.AUTO);
            return Optional.of(() -> finder.count(text));
        });
        searches.put(OURS, pattern -> Optional.of(Finders.visiting(Finders.warm(pattern, Engine.AUTO), text)));
        searches.put(
                "bitsift SIMD forEach",
                pattern -> Optional.of(Finders.visiting(Finders.warm(pattern, Engine.SIMD), text)));
        searches.put(
                "bitsift scalar forEach",
                pattern -> Optional.of(Finders.visiting(Finders.warm(pattern, Engine.SCALAR), text)));
        if (!large) {
            String latin1 = IndexOfPasses.prepare(workload.bytes());
            GibaraBits gibara = new GibaraBits(workload.bytes());
            searches.put(
                    "8 x String.indexOf",
                    pattern -> Optional.of(pattern)
                            .filter(p -> p.length() >= IndexOfPasses.MIN_BITS)
                            .map(IndexOfPasses::new)
                            .map(passes -> () -> passes.count(latin1)));
            searches.put("tomgibara bits", pattern -> Optional.of(gibara.search(pattern)));
            searches.put(
                    "shift register",
                    pattern -> Optional.of(new ShiftRegister(pattern))
                            .map(register -> () -> register.count(workload.bytes())));
        }
        return searches;
    }
}
