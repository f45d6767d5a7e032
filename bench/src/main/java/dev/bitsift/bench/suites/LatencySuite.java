package dev.bitsift.bench.suites;

import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Parts;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.jmh.Memory;
import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Effort;
import dev.bitsift.bench.run.Jvm;
import dev.bitsift.bench.run.Score;
import dev.bitsift.bench.run.Scores;
import dev.bitsift.bench.tables.Latencies;
import dev.bitsift.bench.tables.Named;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Short searches, cold JVMs, the cost of a finder, and the command line. */
@Command(
        name = "latency",
        description =
                "Packets, garbage, build(), a cold JVM, warm-up and the command line (6 minutes; needs 1 GiB of disk).")
public final class LatencySuite extends Suite {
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
            description = "Another build's bin/bitsift. The tables service and find time it too.")
    private @Nullable Path baseline;

    @Override
    List<Sheet> sheets() throws IOException {
        Map<String, Jvm> builds = new LinkedHashMap<>(Map.of("This build", Jvm.OWN));
        if (baseline != null) {
            builds.put("The baseline", withLibraryOf(baseline));
        }
        List<Search> finders = List.of(
                Search.of(8),
                Search.of(32),
                Search.of(64),
                Search.of(500),
                Search.of(32).withErrors(4, false));
        List<Memory> memories = List.of(Memory.ARRAY, Memory.HEAP, Memory.DIRECT);
        List<Sheet> sheets = new ArrayList<>();
        for (Part part : Parts.chosen(Part.class, only)) {
            switch (part) {
                case PACKETS -> {
                    sheets.addAll(List.of(bySize(Engine.AUTO), bySize(Engine.SCALAR)));
                    sheets.add(new Sheet(
                            "Other calls; AUTO",
                            scores -> Latencies.byCall(scores, List.of(64, Latencies.USUAL_BYTES))));
                }
                case BUILD ->
                    sheets.add(new Sheet(
                            "build() and one short search, in a warm JVM",
                            scores -> Latencies.builds(scores, finders)));
                case COLD -> sheets.add(new Sheet("A cold JVM; ms from before the first build()", LatencySuite::cold));
                case SERVICE -> builds.forEach((name, jvm) -> sheets.addAll(service(name, jvm)));
                case GARBAGE ->
                    sheets.add(new Sheet("indexOf in 1500 bytes, warm", scores -> Latencies.garbage(scores, memories)));
                case FIND -> sheets.add(new Sheet("The command line, on random bits in the page cache", this::find));
            }
        }
        return sheets;
    }

    @Override
    Effort usualEffort() {
        return Effort.PATIENT;
    }

    /** This build's benchmarks, on the baseline's library. */
    private static Jvm withLibraryOf(Path launcher) throws IOException {
        Path jar = (Files.exists(launcher) ? launcher.toRealPath() : launcher).resolveSibling("../lib/bitsift-cli.jar");
        if (!Files.exists(jar)) {
            throw new IllegalArgumentException(
                    launcher + ": not the bin/bitsift of an archive, such as cli/target/bitsift/bitsift/bin/bitsift");
        }
        URL own = LatencySuite.class.getProtectionDomain().getCodeSource().getLocation();
        return new Jvm(Jvm.OWN.home(), List.of(), Path.of(URI.create(own.toString())) + File.pathSeparator + jar);
    }

    private static Sheet bySize(Engine engine) {
        return new Sheet(
                "indexOf of 32 bits at a packet's end; " + engine + "; ns. Each percentile includes the clock.",
                scores -> Latencies.bySize(scores, engine));
    }

    private static Table cold(Scores scores) {
        return Table.grid(
                "engine",
                List.of(Engine.values()),
                Engine::name,
                List.of("firstPacket", "thousandPackets", "warmUp"),
                method -> method,
                (engine, method) -> scores.of(Latencies.cold(method).with("engine", engine)));
    }

    private static List<Sheet> service(String build, Jvm jvm) {
        List<Named> calls = Stream.of("scan", "feed")
                .map(call -> new Named(
                        call, Latencies.packet(call, Latencies.USUAL_BYTES).on(jvm)))
                .toList();
        return List.of(
                new Sheet(
                        build + ": a service on AUTO, 32 bits, 1500-byte packets",
                        scores -> Latencies.start(scores, jvm)),
                new Sheet(build + ", once warm", scores -> Named.list("call", "mean ns", calls, scores)));
    }

    private Table find(Scores scores) {
        if (baseline == null) {
            return Named.list("find -c", "seconds", Latencies.commands(), scores);
        }
        Table table = new Table("find -c", "seconds", "baseline", "times as fast");
        for (Named command : Latencies.commands()) {
            Score own = scores.of(command.cell());
            Score other = scores.of(command.cell().with("launcher", baseline.toAbsolutePath()));
            table.add(command.name(), own, other, other.over(own));
        }
        return table;
    }
}
