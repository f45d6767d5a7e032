package dev.bitsift.bench;

import dev.bitsift.bench.record.RecordCommand;
import dev.bitsift.bench.suites.EnginesSuite;
import dev.bitsift.bench.suites.FeaturesSuite;
import dev.bitsift.bench.suites.FramesSuite;
import dev.bitsift.bench.suites.HeadlineSuite;
import dev.bitsift.bench.suites.LatencySuite;
import dev.bitsift.bench.suites.PaperSuite;
import dev.bitsift.bench.suites.PeersSuite;
import dev.bitsift.bench.suites.WordSizesSuite;
import dev.bitsift.bench.suites.WorstCaseSuite;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** Names the suites. */
@Command(
        name = "bench",
        description = "Runs a benchmark suite; engines if none is named. Run nothing else meanwhile.",
        synopsisSubcommandLabel = "[SUITE]",
        commandListHeading = "%nSuites:%n",
        subcommands = {
            EnginesSuite.class,
            PaperSuite.class,
            WordSizesSuite.class,
            HeadlineSuite.class,
            PeersSuite.class,
            FeaturesSuite.class,
            FramesSuite.class,
            WorstCaseSuite.class,
            LatencySuite.class,
            JmhCommand.class,
            RecordCommand.class
        })
public final class BenchCommand implements Callable<Integer> {
    @Override
    public Integer call() throws Exception {
        return new EnginesSuite().call();
    }
}
