package dev.bitsift.bench.tables;

import dev.bitsift.BitOrder;
import dev.bitsift.BitPacker;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.jmh.DefaultSearch;
import dev.bitsift.bench.jmh.DefaultSearch.Call;
import dev.bitsift.bench.jmh.Frames;
import dev.bitsift.bench.jmh.Memory;
import dev.bitsift.bench.jmh.Packing;
import dev.bitsift.bench.jmh.Paper;
import dev.bitsift.bench.jmh.WorstCase;
import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Jmh;
import dev.bitsift.bench.run.Scores;
import java.util.List;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Mode;

/** The rows of the tables of buffers, frames, the worst case and the paper's experiment. */
public final class Features {
    private static final Jmh SEARCH = Jmh.speed(DefaultSearch.class);
    private static final Jmh FRAMES = Jmh.speed(Frames.class);

    public static final Named ARRAY = new Named("byte[]", SEARCH);
    public static final Named DIRECT = new Named("Direct buffer", SEARCH.with("memory", Memory.DIRECT));
    public static final Named CHUNKS = new Named("Stream of 64 KiB chunks", SEARCH.with("call", Call.FEED));

    public static final List<Named> ACCESS = List.of(
            ARRAY,
            DIRECT,
            new Named("Mapped buffer", SEARCH.with("memory", Memory.MAPPED)),
            new Named("Read-only heap buffer", SEARCH.with("memory", Memory.READ_ONLY)),
            new Named("LSB first", SEARCH.with("order", BitOrder.LSB_FIRST)),
            CHUNKS,
            new Named("indexOf, match by match", SEARCH.with("call", Call.INDEX_OF)),
            new Named("lastIndexOf, match by match", SEARCH.with("call", Call.LAST_INDEX_OF)));

    public static final Named IN_LOCK = new Named("In lock, frames of 1024 bytes", FRAMES);
    public static final Named SMALL_FRAMES = new Named("In lock, frames of 64 bytes", FRAMES.with("frameBytes", 64));

    public static final List<Named> SYNCHRONIZER = List.of(
            IN_LOCK,
            new Named("From a direct buffer", FRAMES.with("memory", Memory.DIRECT)),
            new Named(
                    "LSB first, in and out",
                    FRAMES.with("order", BitOrder.LSB_FIRST).with("frameOrder", BitOrder.LSB_FIRST)),
            new Named("LSB first in, MSB first out", FRAMES.with("order", BitOrder.LSB_FIRST)),
            new Named("In chunks of 1500 bytes", FRAMES.with("chunkBytes", 1500)),
            SMALL_FRAMES,
            new Named("Searching noise", FRAMES.with("locked", false)));

    private Features() {}

    public static Table access(Scores scores, List<Named> rows, List<Search> searches) {
        return Table.grid(
                "GB/s",
                rows,
                Named::name,
                searches,
                Search::name,
                (row, search) -> scores.of(row.cell().with(search)));
    }

    public static Jmh packing(BitPacker.Format format) {
        return Jmh.of(Packing.class, "pack", Mode.Throughput).with("format", format);
    }

    public static Named periodic(WorstCase.Period period, boolean matching) {
        return new Named(
                "Period " + period.length() + (matching ? ", matches everywhere" : ", misses by a bit"),
                Jmh.speed(WorstCase.class)
                        .with("period", period)
                        .with("flaw", matching ? WorstCase.Flaw.NONE : WorstCase.Flaw.MIDDLE));
    }

    public static Table worstCase(Scores scores, List<Named> rows, UnaryOperator<Jmh> setting) {
        return Table.grid(
                "GB/s",
                rows,
                Named::name,
                List.of(64, 32768),
                m -> m + " bits",
                (row, m) -> scores.of(setting.apply(row.cell()).with("m", m)));
    }

    public static Named experiment(int zeros, int m) {
        return new Named(
                zeros + "% zeros, m=" + m,
                Jmh.of(Paper.class, "buildAndCount", Mode.AverageTime)
                        .with("zeros", zeros)
                        .with("m", m));
    }

    public static Table paper(Scores scores, List<Named> rows, UnaryOperator<Jmh> setting) {
        return Table.grid(
                "ms",
                rows,
                Named::name,
                List.of(Paper.Column.values()),
                Paper.Column::name,
                (row, column) -> scores.of(setting.apply(row.cell()).with("algorithm", column)));
    }
}
