package dev.bitsift.cli.find;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Option;

/** The options that pick one of the paper's algorithms. */
final class AlgorithmOptions {
    static final Option<Algorithm> ALGORITHM =
            new Option<>(Algorithm.class, "NAME", "auto (default), naive, hash, skip or boyer-moore.", "--algorithm");
    static final Option<Integer> BLOCK_SIZE =
            new Option<>(Integer.class, "N", "The paper's k: 8, 16, 32 or 64.", "-k", "--block-size");
    static final Option<Integer> HASH_BITS =
            new Option<>(Integer.class, "N", "The paper's K, for hash: 1 to 20, at most k.", "-K", "--hash-bits");

    private AlgorithmOptions() {}

    static void apply(Arguments arguments, BitFinder.Builder builder) {
        builder.algorithm(arguments.get(ALGORITHM, Algorithm.AUTO));
        Integer blockSize = arguments.get(BLOCK_SIZE);
        if (blockSize != null) {
            builder.blockSize(blockSize);
        }
        Integer hashBits = arguments.get(HASH_BITS);
        if (hashBits != null) {
            builder.hashBits(hashBits);
        }
    }
}
