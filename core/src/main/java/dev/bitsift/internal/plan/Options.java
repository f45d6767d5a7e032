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

    /**
     * Whether one matcher finds all members. With errors that holds for a pattern and its complement too, if no start can
     * match both: one count of errors decides the two.
     */
    public boolean isOnePattern() {
        return members.size() == 1
                || (members.size() == 2
                        && members.isInverted(1)
                        && members.maxErrors() > 0
                        && 2 * members.maxErrors() < members.needle(0).fixedCount());
    }

    boolean wantsPaperAlgorithm() {
        return algorithm != Algorithm.AUTO || blockSize != UNSET || hashBits != UNSET;
    }
}
