package dev.bitsift.cli.find;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.cli.system.Choices;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pick one of the paper's algorithms. */
final class AlgorithmOptions {
    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            completionCandidates = Algorithms.class,
            description = "auto (default), naive, hash, skip or boyer-moore.")
    private Algorithm algorithm = Algorithm.AUTO;

    @Option(
            names = {"-k", "--block-size"},
            paramLabel = "N",
            description = "The paper's k: 8, 16, 32 or 64.")
    private @Nullable Integer blockSize;

    @Option(
            names = {"-K", "--hash-bits"},
            paramLabel = "N",
            description = "The paper's K, for hash: 1 to 20, at most k.")
    private @Nullable Integer hashBits;

    void applyTo(BitFinder.Builder builder) {
        builder.algorithm(algorithm);
        if (blockSize != null) {
            builder.blockSize(blockSize);
        }
        if (hashBits != null) {
            builder.hashBits(hashBits);
        }
    }

    static final class Algorithms implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Choices.names(Algorithm.values()).iterator();
        }
    }
}
