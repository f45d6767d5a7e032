package dev.bitsift.bench.suites;

import dev.bitsift.BitPacker;
import dev.bitsift.bench.jmh.FalseSyncs;
import dev.bitsift.bench.jmh.Packing;
import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Jmh;
import dev.bitsift.bench.run.Score;
import dev.bitsift.bench.run.Scores;
import dev.bitsift.bench.tables.Features;
import dev.bitsift.bench.tables.Named;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import picocli.CommandLine.Command;

/** The speed of the frame synchronizer, and of the packer that feeds it. */
@Command(name = "frames", description = "The frame synchronizer and the capture formats (2 minutes).")
public final class FramesSuite extends Suite {
    @Override
    List<Sheet> sheets() {
        Jmh feed = Jmh.of(FalseSyncs.class, "feed", Mode.AverageTime);
        List<Named> falseSyncs = Stream.of("10", "100", "10000")
                .map(confirm -> new Named(confirm, feed.with("confirm", confirm)))
                .toList();
        return List.of(
                new Sheet(
                        "AUTO; 12 MiB in 64 KiB chunks, with frames at an odd bit offset",
                        scores -> Named.list("case", "GB/s", Features.SYNCHRONIZER, scores)),
                new Sheet(
                        "A false sync at nearly every bit, in runs one short of confirm",
                        scores -> Named.list("confirm", "ns for each bit", falseSyncs, scores)),
                new Sheet("Packing 12 MiB in 64 KiB chunks; GB/s of input", FramesSuite::packer));
    }

    private static Table packer(Scores scores) {
        return Table.grid(
                "format",
                List.of(BitPacker.Format.values()),
                BitPacker.Format::name,
                List.of(Packing.Source.values()),
                Packing.Source::name,
                (format, source) -> source.holds(format)
                        ? scores.of(Features.packing(format).with("source", source))
                        : Score.NONE);
    }
}
