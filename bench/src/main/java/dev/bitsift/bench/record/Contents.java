package dev.bitsift.bench.record;

import dev.bitsift.Algorithm;
import dev.bitsift.BitPacker;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.harness.Variant;
import dev.bitsift.bench.jmh.Memory;
import dev.bitsift.bench.jmh.WorstCase;
import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Effort;
import dev.bitsift.bench.run.Jvm;
import dev.bitsift.bench.run.Scores;
import dev.bitsift.bench.tables.Comparison;
import dev.bitsift.bench.tables.Contender;
import dev.bitsift.bench.tables.Features;
import dev.bitsift.bench.tables.Latencies;
import dev.bitsift.bench.tables.Named;
import dev.bitsift.bench.tables.WordSizeGrid;
import java.util.List;
import java.util.function.Function;

/** What the manual quotes. A cell costs some seconds for each JVM, so each must tell something that no other does. */
final class Contents {
    /** A table of the manual. A cell that two have is measured for the first. */
    record Part(String name, Effort effort, Function<Scores, Table> table) {}

    private static final Effort ONE_JVM = new Effort(1, 3, 6, 150);
    private static final Effort TWO_JVMS = new Effort(2, 3, 5, 150);
    private static final Effort BRIEF = new Effort(1, 3, 6, 100);

    private static final Search BITS_16 = Search.of(16);
    private static final Search BITS_32 = Search.of(32);
    private static final Search BOTH_POLARITIES = BITS_32.withErrors(4, true);

    static final Comparison HEADLINE = new Comparison(
            Comparison.HEADLINE,
            List.of(Contender.BITSIFT, Contender.SCALAR, Contender.HYPERSCAN, Contender.SHIFT_REGISTER));

    private static final Comparison LENGTHS = new Comparison(
            List.of(BITS_16, Search.of(20), Search.of(24), BITS_32, Search.of(500)),
            List.of(Contender.BITSIFT, Contender.SCALAR.onlyFor(BITS_16, BITS_32), Contender.HYPERSCAN));

    private static final Comparison SETS = besideHyperscan(Search.of("8x32"), Search.of("32x32"), Search.of("1024x32"));

    private static final Comparison WORDS = besideHyperscan(
            Search.of("IRIG16"),
            Search.of("IRIG16").in("BITMAP", 0),
            Search.of("CCSDS").in("CODE", 0),
            Search.of("P25").in("CODE", 0),
            Search.of("H264").in("BITMAP", 0),
            BITS_32.in(90, 0));

    private static final Comparison ERRORS = new Comparison(
            List.of(BITS_32.withErrors(4, false), BOTH_POLARITIES, Search.of(64).withErrors(1, false)),
            List.of(Contender.BITSIFT, Contender.SCALAR, Contender.SHIFT_REGISTER));

    private static final Comparison PEERS = new Comparison(
            Comparison.HEADLINE.subList(0, 2),
            List.of(Contender.BITSIFT, Contender.INDEX_OF.onlyFor(BITS_32), Contender.PLAIN_READ));

    static final List<Comparison> COMPARISONS = List.of(HEADLINE, LENGTHS, SETS, WORDS, ERRORS, PEERS);

    static final WordSizeGrid WORD_SIZES = new WordSizeGrid(
            WordSizeGrid.rows(
                    List.of(Algorithm.values()), WordSizeGrid.SIZES, List.of(Variant.Code.SCALAR, Variant.Code.SIMD)),
            List.of(Search.of(500), Search.of(500).in(90, 0)));

    static final List<Part> PARTS = List.of(
            new Part("headline", TWO_JVMS, HEADLINE::byContender),
            new Part("lengths", TWO_JVMS, LENGTHS::table),
            new Part("sets", TWO_JVMS, SETS::table),
            new Part("words", ONE_JVM, WORDS::table),
            new Part("errors", ONE_JVM, ERRORS::table),
            new Part("word-sizes", BRIEF, WORD_SIZES::table),
            new Part("packets", ONE_JVM, scores -> Latencies.bySize(scores, Engine.AUTO)),
            new Part("calls", ONE_JVM, scores -> Latencies.byCall(scores, List.of(Latencies.USUAL_BYTES))),
            new Part("garbage", ONE_JVM, scores -> Latencies.garbage(scores, List.of(Memory.ARRAY, Memory.DIRECT))),
            new Part("start", ONE_JVM, scores -> Latencies.start(scores, Jvm.OWN)),
            new Part(
                    "build",
                    Effort.PATIENT,
                    scores -> Latencies.builds(scores, List.of(BITS_32, BITS_32.withErrors(4, false)))),
            new Part(
                    "command-line",
                    ONE_JVM,
                    scores -> Named.list("find -c on", "Seconds", Latencies.commands(), scores)),
            new Part("peers", Effort.PATIENT, PEERS::byContender),
            new Part("buffers", ONE_JVM, Contents::buffers),
            new Part("frames", BRIEF, Contents::frames),
            new Part("worst-case", BRIEF, Contents::worstCase),
            new Part("paper", BRIEF, Contents::paper));

    private Contents() {}

    private static Comparison besideHyperscan(Search... searches) {
        return new Comparison(List.of(searches), List.of(Contender.BITSIFT, Contender.HYPERSCAN));
    }

    private static Table buffers(Scores scores) {
        return Features.access(scores, List.of(Features.ARRAY, Features.DIRECT, Features.CHUNKS), List.of(BITS_32));
    }

    private static Table frames(Scores scores) {
        Named packing = new Named("Packing float32, of input", Features.packing(BitPacker.Format.FLOAT32));
        return Named.list("Case", "GB/s", List.of(Features.IN_LOCK, Features.SMALL_FRAMES, packing), scores);
    }

    private static Table worstCase(Scores scores) {
        return Features.worstCase(scores, List.of(Features.periodic(WorstCase.Period.P2, true)), cell -> cell);
    }

    private static Table paper(Scores scores) {
        List<Named> rows =
                List.of(Features.experiment(50, 20), Features.experiment(50, 500), Features.experiment(90, 500));
        return Features.paper(scores, rows, cell -> cell);
    }
}
