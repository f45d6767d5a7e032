package dev.bitsift.internal.plan;

import dev.bitsift.Algorithm;
import dev.bitsift.Engine;
import dev.bitsift.internal.match.Members;

/**
 * What the user asked for.
 *
 * @param blockSize the paper's k, or {@link #UNSET}
 * @param hashBits the paper's K, or {@link #UNSET}
 */
public record Options(Members members, Engine engine, Algorithm algorithm, int blockSize, int hashBits) {
    public static final int UNSET = 0;

    boolean wantsPaperAlgorithm() {
        return algorithm != Algorithm.AUTO || blockSize != UNSET || hashBits != UNSET;
    }
}
