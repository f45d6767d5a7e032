package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Fork;
import dev.bitsift.bench.harness.Parts;
import dev.bitsift.bench.harness.Stopwatch;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Short searches, cold JVMs, the cost of a finder, and the command line. */
@Command(
        name = "latency",
        description =
                "Packets, garbage, build(), a cold JVM, warm-up and the command line (90 s; needs 1 GiB of disk).")
public final class LatencySuite implements Callable<Integer> {
    private static final int CALLS = 2_000_000;
    private static final int COLD_RUNS = 5;
    private static final int FINDERS = 5000;

    private enum Part {
        PACKETS,
        BUILD,
        COLD,
        SERVICE,
        GARBAGE,
        FIND
    }

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "The tables to measure: packets, build, cold, service, garbage, find (default: all).")
    private List<String> only = List.of();

    @Option(
            names = "--baseline",
            paramLabel = "LAUNCHER",
            description = "Another build's bin/bitsift. The tables service and find time it in turns with this one.")
    private @Nullable Path baseline;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Set<Part> parts = Parts.chosen(Part.class, only);
        List<String> classPaths = classPaths();
        String platform = Finders.platform();
        for (Part part : parts) {
            switch (part) {
                case PACKETS -> {
                    packets();
                    packets()
                            .print(
                                    platform
                                            + "; indexOf of 32 bits at the packet's end. Percentiles in ns include one clock read.");
                }
                case BUILD -> builds().print("build(), warm, AUTO");
                case COLD -> coldStarts().print("A cold JVM, 1500-byte packets; median ms of " + COLD_RUNS + " runs");
                case SERVICE ->
                    service(classPaths)
                            .print("A service on AUTO, 32 bits, 1500-byte packets with one match; medians of "
                                    + COLD_RUNS + " JVMs");
                case GARBAGE ->
                    PacketGarbage.measure().print("Bytes of garbage for a packet in memory of its own, warm");
                case FIND -> CommandLineLatency.print(baseline);
            }
        }
        return 0;
    }

    /** This build's; and the baseline's library, if there is one, under this build's benchmarks. */
    private List<String> classPaths() throws IOException {
        if (baseline == null) {
            return List.of(Fork.ownClassPath());
        }
        Path lib = (Files.exists(baseline) ? baseline.toRealPath() : baseline).resolveSibling("../lib");
        if (!Files.exists(lib.resolve("bitsift-cli.jar"))) {
            throw new IllegalArgumentException(
                    baseline + ": not the bin/bitsift of an archive, such as cli/target/bitsift/bitsift/bin/bitsift");
        }
        URL own = LatencySuite.class.getProtectionDomain().getCodeSource().getLocation();
        return List.of(
                Fork.ownClassPath(),
                Path.of(URI.create(own.toString())) + File.pathSeparator + lib.resolve("bitsift-cli.jar"));
    }

    private static Table packets() {
        Table table = new Table("bytes, engine", "p50", "p99", "p99.9", "mean ns, no clock", "GB/s");
        for (int bytes : List.of(64, Packets.USUAL_BYTES, Workload.DEFAULT_BYTES)) {
            System.err.println("packets of " + bytes + " bytes");
            Packets packets = new Packets(bytes);
            BitText[] views = packets.traffic();
            for (Engine engine : List.of(Engine.SCALAR, Engine.AUTO)) {
                BitFinder finder = Finders.warm(Packets.SYNC, engine);
                long[] nanos = new long[Math.min(CALLS, 2_000_000_000 / bytes)];
                for (int i = 0; i < nanos.length; i++) {
                    BitText view = views[i % views.length];
                    long began = System.nanoTime();
                    long found = finder.indexOf(view);
                    nanos[i] = System.nanoTime() - began;
                    Stopwatch.check(engine.name(), packets.syncOffset(), found);
                }
                Arrays.sort(nanos);
                double mean = (double) Stopwatch.best(
                                engine.name(), packets.syncOffset() * views.length, 200, () -> sum(finder, views))
                        / views.length;
                table.add(
                        bytes + ", " + engine,
                        nanos[nanos.length / 2],
                        nanos[nanos.length / 100 * 99],
                        nanos[nanos.length / 1000 * 999],
                        mean,
                        bytes / mean);
            }
        }
        return table;
    }

    private static long sum(BitFinder finder, BitText[] views) {
        long sum = 0;
        for (BitText view : views) {
            sum += finder.indexOf(view);
        }
        return sum;
    }

    private static Table builds() {
        Table table = new Table("m", "microseconds", "bytes retained");
        Workload workload = Workload.random(50, Workload.DEFAULT_BYTES, 1);
        for (int m : List.of(8, 32, 64, 500)) {
            List<BitPattern> patterns = workload.patterns(m, FINDERS, 1).stream()
                    .map(BitPattern::parse)
                    .toList();
            BitFinder[] finders = new BitFinder[FINDERS];
            long before = heapInUse();
            long nanos = Stopwatch.best("build", FINDERS, 1000, () -> {
                Arrays.setAll(finders, i -> BitFinder.of(patterns.get(i)));
                return Arrays.stream(finders)
                        .filter(finder -> finder.patterns().get(0).length() == m)
                        .count();
            });
            try {
                table.add(m, nanos / 1e3 / FINDERS, (heapInUse() - before) / FINDERS);
            } finally {
                Reference.reachabilityFence(finders);
            }
        }
        return table;
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static Table coldStarts() throws IOException, InterruptedException {
        Table table = new Table("engine", "first build()", "first 1000 calls", "warmUp() after them");
        for (Engine engine : List.of(Engine.SCALAR, Engine.AUTO, Engine.SIMD)) {
            System.err.println("cold starts, " + engine);
            Fork fork = Fork.likeThisJvm(Fork.ownClassPath(), ColdStart.class, engine.name());
            double[] millis = Fork.medians(List.of(fork), COLD_RUNS).get(0);
            table.add(engine, millis[0], millis[1], millis[2]);
        }
        return table;
    }

    private static Table service(List<String> classPaths) throws IOException, InterruptedException {
        Table table = classPaths.size() == 1
                ? new Table("figure", "value")
                : new Table("figure", "value", "baseline", "value / baseline");
        for (Service.Phase phase : Service.Phase.values()) {
            System.err.println("a service: " + phase.figures().get(0));
            List<Fork> forks = classPaths.stream()
                    .map(classPath -> Fork.likeThisJvm(classPath, Service.class, phase.name()))
                    .toList();
            List<double[]> medians = Fork.medians(forks, COLD_RUNS);
            for (int i = 0; i < phase.figures().size(); i++) {
                String figure = phase.figures().get(i);
                double own = medians.get(0)[i];
                table.addAll(
                        forks.size() == 1
                                ? List.of(figure, own)
                                : List.of(figure, own, medians.get(1)[i], own / medians.get(1)[i]));
            }
        }
        return table;
    }
}
