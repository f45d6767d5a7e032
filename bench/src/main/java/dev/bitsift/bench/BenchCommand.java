package dev.bitsift.bench;

import dev.bitsift.bench.record.RecordCommand;
import dev.bitsift.bench.suites.CompareSuite;
import dev.bitsift.bench.suites.HeadlineSuite;
import dev.bitsift.bench.suites.LatencySuite;
import dev.bitsift.bench.suites.PaperSuite;
import dev.bitsift.bench.suites.PeersSuite;
import dev.bitsift.bench.suites.SimpleSuites;
import dev.bitsift.bench.suites.WordSizesSuite;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code bench} command, whose subcommands are the suites. */
@Command(
        name = "bench",
        description = "Runs a benchmark suite; engines if none is named. Run nothing else meanwhile.",
        synopsisSubcommandLabel = "[SUITE]",
        commandListHeading = "%nSuites:%n",
        subcommands = {
            SimpleSuites.Engines.class,
            PaperSuite.class,
            WordSizesSuite.class,
            HeadlineSuite.class,
            PeersSuite.class,
            SimpleSuites.Features.class,
            SimpleSuites.Frames.class,
            SimpleSuites.Codes.class,
            SimpleSuites.WorstCase.class,
            LatencySuite.class,
            CompareSuite.class,
            JmhCommand.class,
            RecordCommand.class
        })
public final class BenchCommand implements Callable<Integer> {
    @Override
    public Integer call() throws Exception {
        return new SimpleSuites.Engines().call();
    }
}
