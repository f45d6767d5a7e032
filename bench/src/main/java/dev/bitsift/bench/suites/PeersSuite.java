package dev.bitsift.bench.suites;

import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Output;
import dev.bitsift.bench.harness.Parts;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.Hyperscan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** bitsift beside other searches, on the same texts and patterns, with many patterns in one JVM. */
@Command(
        name = "peers",
        description = "Beside Hyperscan, String.indexOf, a bit library, a shift register and a plain read (2 minutes).",
        footer = {
            "",
            "-m, --zeros, --bytes and --file shape the tables of lengths. A search is repeated only after 12 MB of other"
                    + " text or other patterns, so that a branch predictor cannot learn it; --bytes under 200000 falls"
                    + " short of that."
        })
public final class PeersSuite implements Callable<Integer> {
    private static final int MAX_BYTES = 1 << 28;

    private enum Part {
        LENGTHS,
        WORDS,
        SETS,
        ERRORS
    }

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "The tables to measure: lengths, words (real sync words), sets, errors (default: all).")
    private List<String> only = List.of();

    @Option(
            names = "-m",
            split = ",",
            paramLabel = "BITS",
            description = "Pattern lengths (default: 8,20,32,48,100,260,500).")
    private List<Integer> lengths = List.of(8, 20, 32, 48, 100, 260, 500);

    @Option(names = "--zeros", split = ",", paramLabel = "PERCENT", description = "Shares of zeros (default: 50,90).")
    private List<Integer> zeros = List.of(50, 90);

    @Option(
            names = "--bytes",
            paramLabel = "N",
            description = "Size of the random texts, up to 268435456 (default: 500000).")
    private int bytes = Workload.DEFAULT_BYTES;

    @Option(names = "--file", paramLabel = "FILE", description = "Search this file as well; repeats.")
    private List<Path> files = List.of();

    @Option(names = "--seed", paramLabel = "S", description = "Seed of the texts and patterns (default: 1).")
    private long seed = 1;

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (bytes < 1 || bytes > MAX_BYTES) {
            throw new IllegalArgumentException("--bytes is 1 to " + MAX_BYTES + ", not " + bytes);
        }
        Set<Part> parts = Parts.chosen(Part.class, only);
        String platform = Finders.platform();
        List<Workload> workloads = new ArrayList<>();
        zeros.forEach(share -> workloads.add(Workload.random(share, bytes, seed)));
        for (Path file : files) {
            workloads.add(Workload.read(file));
        }
        output.prepare();
        Optional<Hyperscan> hyperscan = Hyperscan.compileOrSaySo();
        for (Part part : parts) {
            switch (part) {
                case LENGTHS -> new PeersByLength(hyperscan, lengths, seed).print(workloads, output);
                case WORDS ->
                    PeersOnSyncWords.measure(hyperscan, seed)
                            .print(platform + "; real sync words in 12 MB of each kind of data; forEach; GB/s");
                case SETS ->
                    PeersOnSets.measure(hyperscan, seed)
                            .print(platform + "; sets in 12 MB of random bits; forEach; GB/s");
                case ERRORS ->
                    PeersWithErrors.measure(seed)
                            .print(platform
                                    + "; 24 patterns in turn in 500 kB of random bits, DMR in 12 MB; forEach; GB/s");
            }
        }
        return 0;
    }
}
