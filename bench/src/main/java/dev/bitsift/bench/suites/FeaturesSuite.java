package dev.bitsift.bench.suites;

import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.tables.Comparison;
import dev.bitsift.bench.tables.Contender;
import dev.bitsift.bench.tables.Features;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** What each kind of buffer, each direction and each option costs, beside the plain search. */
@Command(
        name = "features",
        description = "Buffers, bit order, backward search, streams, errors and pattern sets (5 minutes).")
public final class FeaturesSuite extends Suite {
    @Override
    List<Sheet> sheets() {
        List<Search> lengths = Stream.of(16, 32, 500).map(Search::of).toList();
        Comparison errors = new Comparison(
                List.of(Search.of(32).withErrors(4, false), Search.of(96).withErrors(8, false)),
                List.of(Contender.SIMD, Contender.SCALAR, Contender.SHIFT_REGISTER));
        List<Search> sets = Stream.of("2x32", "8x32", "32x32", "1024x32", "8x64", "1024x64")
                .map(Search::of)
                .toList();
        return List.of(
                new Sheet(
                        "Random bits in the cache; AUTO", scores -> Features.access(scores, Features.ACCESS, lengths)),
                new Sheet("Bit errors; GB/s", errors::table),
                new Sheet(
                        "Several patterns, in 12 MB",
                        scores -> Table.grid(
                                "GB/s",
                                sets,
                                Search::name,
                                List.of(Contender.BITSIFT, Contender.SCALAR, Contender.SIMD),
                                Contender::name,
                                (search, contender) -> contender.score(scores, search))));
    }
}
