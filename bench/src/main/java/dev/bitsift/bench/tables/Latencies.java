package dev.bitsift.bench.tables;

import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.jmh.Building;
import dev.bitsift.bench.jmh.ColdStart;
import dev.bitsift.bench.jmh.CommandLine;
import dev.bitsift.bench.jmh.Memory;
import dev.bitsift.bench.jmh.Packets;
import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Jmh;
import dev.bitsift.bench.run.Jvm;
import dev.bitsift.bench.run.Samples;
import dev.bitsift.bench.run.Scores;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Mode;

/** The tables of packets, cold JVMs, finders and the command line. */
public final class Latencies {
    public static final List<Integer> SIZES = List.of(16, 64, 128, 256, 1500);

    /** An Ethernet payload. */
    public static final int USUAL_BYTES = 1500;

    private Latencies() {}

    public static Jmh packet(String method, int bytes) {
        return Jmh.of(Packets.class, method, Mode.AverageTime)
                .with("bytes", bytes)
                .with("memory", Memory.ARRAY);
    }

    /** {@code indexOf} by size, in ns. The last row is what the benchmark itself adds to the others. */
    public static Table bySize(Scores scores, Engine engine) {
        Table table = new Table("Bytes", "Mean, no clock", "p50", "p99", "p99.9");
        SIZES.forEach(
                bytes -> add(table, scores, bytes, packet("indexOf", bytes).with("engine", engine)));
        add(table, scores, "No search", packet("nothing", SIZES.get(0)).with("engine", Engine.SCALAR));
        return table;
    }

    private static void add(Table table, Scores scores, Object name, Jmh mean) {
        List<Object> row = new ArrayList<>(List.of(name, scores.of(mean)));
        Samples.PERCENTILES.forEach(percentile -> row.add(scores.of(mean.sampled(), percentile)));
        table.addAll(row);
    }

    /** Other calls and searches, in mean ns. */
    public static Table byCall(Scores scores, List<Integer> sizes) {
        List<Named> rows = List.of(
                new Named("scan", packet("scan", USUAL_BYTES)),
                new Named("feed", packet("feed", USUAL_BYTES)),
                new Named(
                        "indexOf, 4 errors, both polarities",
                        packet("indexOf", USUAL_BYTES).with("errors", 4).with("inverted", true)),
                new Named("indexOf, 8 patterns", packet("indexOf", USUAL_BYTES).with("patterns", "8x32")));
        return Table.grid(
                "Mean ns",
                rows,
                Named::name,
                sizes,
                bytes -> bytes + " bytes",
                (row, bytes) -> scores.of(row.cell().with("bytes", bytes)));
    }

    public static Table garbage(Scores scores, List<Memory> memories) {
        Table table = new Table("Packet in", "Wrapped by", "Bytes of garbage", "Mean ns");
        for (Memory memory : memories) {
            for (Packets.Wrap wrap : Packets.Wrap.values()) {
                Jmh cell = packet("indexOf", USUAL_BYTES)
                        .with("memory", memory)
                        .with("wrap", wrap)
                        .withGarbage();
                table.add(
                        memory == Memory.ARRAY
                                ? "An array"
                                : "A " + memory.name().toLowerCase(Locale.ROOT) + " buffer",
                        wrap == Packets.Wrap.BIT_VIEW ? "BitView" : "BitText.wrap",
                        // JMH's own few kB an iteration come to a small fraction of a byte.
                        Math.rint(scores.of(cell, Samples.GARBAGE).value() * 10) / 10,
                        scores.of(cell));
            }
        }
        return table;
    }

    public static Jmh cold(String method) {
        return Jmh.of(ColdStart.class, method, Mode.SingleShotTime);
    }

    public static Table start(Scores scores, Jvm jvm) {
        Table table = new Table("From before the first build() until", "ms", "MB of garbage");
        for (Named row : List.of(
                new Named("The first packet is searched", cold("firstPacket")),
                new Named("Vector code runs, with no warmUp()", cold("untilSimd")),
                new Named("warmUp() returns", cold("warmUp")))) {
            Jmh cell = row.cell().withGarbage().on(jvm);
            table.add(
                    row.name(),
                    scores.of(cell),
                    scores.of(cell, Samples.GARBAGE).times(1e-6));
        }
        return table;
    }

    public static Table builds(Scores scores, List<Search> searches) {
        Table table = new Table("Finder", "Microseconds", "Bytes retained");
        for (Search search : searches) {
            table.add(
                    search.name(),
                    scores.of(Jmh.of(Building.class, "build", Mode.AverageTime).with(search)),
                    scores.of(
                            Jmh.of(Building.class, "retained", Mode.SingleShotTime)
                                    .with(search),
                            "retainedBytes"));
        }
        return table;
    }

    public static List<Named> commands() {
        Jmh find = Jmh.of(CommandLine.class, "find", Mode.SingleShotTime);
        Jmh large = find.with("kibibytes", 1 << 20);
        return List.of(
                new Named("16 KiB, 32 bits", find.with("kibibytes", 16)),
                new Named("1 GiB, 32 bits", large),
                new Named(
                        "1 GiB, 32 bits, 4 errors, both polarities",
                        large.with("errors", 4).with("inverted", true)));
    }
}
