package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Chart;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Output;
import dev.bitsift.bench.harness.Race;
import dev.bitsift.bench.harness.Stopwatch;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.GibaraBits;
import dev.bitsift.bench.peers.Hyperscan;
import dev.bitsift.bench.peers.IndexOfPasses;
import dev.bitsift.bench.peers.PlainRead;
import dev.bitsift.bench.peers.ShiftRegister;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** One exact pattern of each length, drawn from the text, beside every peer. */
final class PeersByLength {
    // Above this the peers that take a bit at a time would need minutes.
    private static final int LARGE_BYTES = 8 << 20;
    private static final int REHEARSAL_BYTES = 20_000;
    private static final int REHEARSAL_MILLIS = 4;

    private static final String OURS = "bitsift forEach";
    private static final String INDEX_OF = "8 x String.indexOf";
    private static final String HYPERSCAN = "Hyperscan, best";
    private static final String EXPRESSIONS = "Hyperscan, expressions";

    private final Optional<Hyperscan> hyperscan;
    private final List<Integer> lengths;
    private final long seed;

    PeersByLength(Optional<Hyperscan> hyperscan, List<Integer> lengths, long seed) {
        this.hyperscan = hyperscan;
        this.lengths = lengths;
        this.seed = seed;
    }

    void print(List<Workload> workloads, Output output) throws IOException {
        System.err.println("warming up");
        workloads.forEach(this::rehearse);
        Table csv = new Table("input", "m", "search", "gb_per_s");
        Chart chart = new Chart();
        for (Workload workload : workloads) {
            List<Map<String, Double>> columns = new ArrayList<>();
            for (int m : lengths) {
                Map<String, Double> speeds = measure(workload, m);
                speeds.forEach((name, speed) -> {
                    csv.add(workload.name(), m, name, speed);
                    chart.add(workload.name() + ", m=" + m, name, speed, name.startsWith("bitsift"));
                });
                for (String peer : List.of(EXPRESSIONS, HYPERSCAN)) {
                    speeds.put(
                            "forEach / " + peer,
                            speeds.getOrDefault(OURS, Double.NaN) / speeds.getOrDefault(peer, Double.NaN));
                }
                columns.add(speeds);
            }
            Table.ofColumns("m", lengths, columns)
                    .print(Finders.platform() + "; " + workload.name() + ", " + workload.bytes().length
                            + " bytes; GB/s");
        }
        output.write("peers", csv, chart);
    }

    /** Runs every cell's code first, so that each is timed in the state that a long-running application is in. */
    private void rehearse(Workload whole) {
        for (int m : lengths) {
            byte[] bytes = Arrays.copyOf(whole.bytes(), Math.min(whole.bytes().length, REHEARSAL_BYTES + m / 8));
            Workload workload = new Workload("", bytes);
            for (String pattern : workload.patterns(m, 4, seed + 1)) {
                long expected = rightCount(pattern, workload);
                searches(workload, m)
                        .forEach((name, search) ->
                                Stopwatch.best(name, expected, REHEARSAL_MILLIS, search.apply(pattern)));
            }
        }
        plainRead(Arrays.copyOf(whole.bytes(), REHEARSAL_BYTES), 700);
    }

    private Map<String, Double> measure(Workload workload, int m) throws IOException {
        System.err.println(workload.name() + ", m = " + m);
        List<String> patterns = workload.enoughPatterns(m, seed);
        Race race = new Race(workload, patterns, pattern -> rightCount(pattern, workload));
        Map<String, Race.Entrant> entrants = new LinkedHashMap<>();
        searches(workload, m).forEach((name, search) -> entrants.put(name, race.enter(name, search)));
        Race.HyperscanSpeeds peer = race.runBeside(hyperscan);

        Map<String, Double> speeds = new LinkedHashMap<>();
        entrants.forEach((name, entrant) -> speeds.put(name, entrant.gigabytesPerSecond()));
        if (workload.bytes().length <= LARGE_BYTES) {
            speeds.putIfAbsent(INDEX_OF, Double.NaN);
            speeds.put("tomgibara bits", gibara(workload, patterns.subList(0, 2)));
            speeds.put("shift register", register(workload, patterns));
        }
        speeds.put(EXPRESSIONS, peer.expressions());
        speeds.put(HYPERSCAN, peer.best());
        speeds.put("plain read", plainRead(workload.bytes(), 100));
        return speeds;
    }

    private static long rightCount(String pattern, Workload workload) {
        return Finders.builder(pattern, Engine.SCALAR).build().count(workload.text());
    }

    /** Each prepares a search for a pattern of {@code m} bits. */
    private static Map<String, Function<String, LongSupplier>> searches(Workload workload, int m) {
        BitText text = workload.text();
        Map<String, Function<String, LongSupplier>> searches = new LinkedHashMap<>();
        searches.put("bitsift count", pattern -> {
            BitFinder finder = Finders.warm(pattern, Engine.AUTO);
            return () -> finder.count(text);
        });
        searches.put(OURS, pattern -> Finders.visiting(Finders.warm(pattern, Engine.AUTO), text));
        searches.put("bitsift SIMD forEach", pattern -> Finders.visiting(Finders.warm(pattern, Engine.SIMD), text));
        searches.put("bitsift scalar forEach", pattern -> Finders.visiting(Finders.warm(pattern, Engine.SCALAR), text));
        if (workload.bytes().length <= LARGE_BYTES && m >= IndexOfPasses.MIN_BITS) {
            String latin1 = IndexOfPasses.prepare(workload.bytes());
            searches.put(INDEX_OF, pattern -> {
                IndexOfPasses passes = new IndexOfPasses(pattern);
                return () -> passes.count(latin1);
            });
        }
        return searches;
    }

    /** It branches at every bit, which no predictor learns, and would need seconds for more patterns than two. */
    private static double gibara(Workload workload, List<String> patterns) {
        return alone(workload, patterns, "tomgibara bits", new GibaraBits(workload.bytes())::search);
    }

    private static double register(Workload workload, List<String> patterns) {
        return alone(workload, patterns, "shift register", pattern -> {
            ShiftRegister register = new ShiftRegister(pattern);
            return () -> register.count(workload.bytes());
        });
    }

    private static double alone(
            Workload workload, List<String> patterns, String name, Function<String, LongSupplier> search) {
        Race race = new Race(workload, patterns, pattern -> rightCount(pattern, workload));
        Race.Entrant entrant = race.enter(name, search);
        race.run();
        return entrant.gigabytesPerSecond();
    }

    private static double plainRead(byte[] text, long millis) {
        return (double) text.length
                / Stopwatch.best("plain read", PlainRead.checksum(text), millis, () -> PlainRead.checksum(text));
    }
}
