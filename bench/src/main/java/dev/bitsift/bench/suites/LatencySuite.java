package dev.bitsift.bench.suites;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Stopwatch;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Short searches, cold JVMs and the cost of a finder. */
@Command(name = "latency", description = "Percentiles for packets, a cold JVM, warmUp() and build() (1 minute).")
public final class LatencySuite implements Callable<Integer> {
    private static final int CALLS = 2_000_000;
    private static final int COLD_RUNS = 5;
    private static final int FINDERS = 5000;

    @Override
    public Integer call() throws IOException, InterruptedException {
        String platform = Finders.platform();
        packets();
        packets()
                .print(platform
                        + "; indexOf of 32 bits at the packet's end. Percentiles in ns include one clock read.");
        builds().print("build(), warm, AUTO");
        coldStarts().print("A cold JVM, 1500-byte packets; median ms of " + COLD_RUNS + " runs");
        return 0;
    }

    private static Table packets() {
        Table table = new Table("bytes, engine", "p50", "p99", "p99.9", "mean ns, no clock", "GB/s");
        for (int bytes : List.of(64, 1500, Workload.DEFAULT_BYTES)) {
            System.err.println("packets of " + bytes + " bytes");
            Packets packets = new Packets(bytes, Math.max(1, 300_000 / bytes));
            BitText[] views = packets.views();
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
            double[][] millis = new double[3][COLD_RUNS];
            for (int run = 0; run < COLD_RUNS; run++) {
                String[] fields = coldStart(engine).split(" ", -1);
                for (int i = 0; i < millis.length; i++) {
                    millis[i][run] = Long.parseLong(fields[i]) / 1e6;
                }
            }
            Arrays.stream(millis).forEach(Arrays::sort);
            table.add(engine, millis[0][COLD_RUNS / 2], millis[1][COLD_RUNS / 2], millis[2][COLD_RUNS / 2]);
        }
        return table;
    }

    private static String coldStart(Engine engine) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                ColdStart.class.getName(),
                engine.name()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (process.waitFor() != 0) {
            throw new IOException("the cold JVM failed: " + String.join(" ", lines));
        }
        return lines.get(lines.size() - 1);
    }
}
