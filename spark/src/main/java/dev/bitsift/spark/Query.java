package dev.bitsift.spark;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.LineCode;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes a search to the executors. The patterns are kept as the user wrote them, because rows show them. */
record Query(
        List<String> patterns,
        boolean inverted,
        LineCode code,
        boolean qpsk,
        int maxErrors,
        int alignment,
        boolean overlapping,
        BitOrder order,
        int extractBits,
        Engine engine,
        Algorithm algorithm,
        @Nullable Integer blockSize,
        @Nullable Integer hashBits)
        implements Serializable {

    BitFinder.Builder builder() {
        BitFinder.Builder builder =
                BitFinder.builder(patterns.stream().map(BitPattern::parse).toList());
        if (blockSize != null) {
            builder.blockSize(blockSize);
        }
        if (hashBits != null) {
            builder.hashBits(hashBits);
        }
        return builder.alsoInverted(inverted)
                .code(code)
                .qpsk(qpsk)
                .maxErrors(maxErrors)
                .alignment(alignment)
                .overlapping(overlapping)
                .engine(engine)
                .algorithm(algorithm);
    }

    /** Returns how many of a file's bits hold this many data bits. */
    int captureBits(int dataBits) {
        return Math.toIntExact(code.captureBits(dataBits));
    }

    /** Throws if bitsift does not support this combination of options. */
    void check() {
        try {
            // An AUTO finder would start compiling vector code, which the driver never runs.
            builder().engine(engine == Engine.AUTO ? Engine.SCALAR : engine).build();
        } catch (UnsupportedOperationException noVectorsHere) {
            // The driver cannot run vector code, but the executors may be able to.
        }
    }
}
