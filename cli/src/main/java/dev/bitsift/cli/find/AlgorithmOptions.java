package dev.bitsift.cli.find;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Option;
import dev.bitsift.cli.search.PatternOptions;

/** The options that pick one of the paper's algorithms. */
final class AlgorithmOptions {
    static final Option<Algorithm> ALGORITHM =
            new Option<>(Algorithm.class, "NAME", "auto (default), naive, hash, skip or boyer-moore.", "--algorithm");
    static final Option<Integer> BLOCK_SIZE =
            new Option<>(Integer.class, "N", "The paper's k: 8, 16, 32 or 64.", "-k", "--block-size");
    static final Option<Integer> HASH_BITS =
            new Option<>(Integer.class, "N", "The paper's K, for hash: 1 to 20, at most k.", "-K", "--hash-bits");

    private AlgorithmOptions() {}

    static void apply(Arguments arguments, PatternOptions patterns, BitFinder.Builder builder) {
        Algorithm algorithm = arguments.get(ALGORITHM, Algorithm.AUTO);
        builder.algorithm(algorithm);
        Integer blockSize = arguments.get(BLOCK_SIZE);
        if (blockSize != null) {
            builder.blockSize(blockSize);
        }
        Integer hashBits = arguments.get(HASH_BITS);
        if (hashBits != null) {
            builder.hashBits(hashBits);
        }
        boolean usesThePaper = algorithm != Algorithm.AUTO || blockSize != null || hashBits != null;
        if (usesThePaper && (patterns.isQpsk() || patterns.code().referenceBits() > 0)) {
            throw new IllegalArgumentException("--algorithm, -k and -K find one exact pattern, so they do not go with"
                    + " --qpsk or an NRZ --code, under which a pattern has several forms");
        }
    }
}
