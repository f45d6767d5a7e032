package dev.bitsift.cli.guess;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.LineCode;
import dev.bitsift.Orientation;
import dev.bitsift.cli.arguments.Choices;
import java.util.List;

/** How the capture's bits may stand for data bits. A pattern is zeros, ones and wildcards. */
enum Coding {
    PLAIN(LineCode.NONE),
    MANCHESTER(LineCode.MANCHESTER),
    QPSK(LineCode.NONE),
    NRZI(LineCode.NRZI),
    NRZM(LineCode.NRZM);

    /** Each run of fixed bits doubles the search under an NRZ code, so this many make it as long as that for QPSK. */
    private static final int MAX_NRZ_RUNS = 3;

    private final LineCode code;

    Coding(LineCode code) {
        this.code = code;
    }

    /** Returns whether the pattern can be sought in this coding. */
    boolean suits(String pattern) {
        return switch (this) {
            case PLAIN, MANCHESTER -> true;
            case QPSK -> pattern.length() % 2 == 0;
            case NRZI, NRZM -> runs(pattern) <= MAX_NRZ_RUNS;
        };
    }

    private static int runs(String pattern) {
        int runs = 0;
        for (int i = 0; i < pattern.length(); i++) {
            runs += pattern.charAt(i) != '?' && (i == 0 || pattern.charAt(i - 1) == '?') ? 1 : 0;
        }
        return runs;
    }

    /**
     * Returns whether the pattern's complement needs a search of its own. QPSK includes it, and each NRZ code is the
     * complement of the other.
     */
    boolean hasPolarity() {
        return this == PLAIN || this == MANCHESTER;
    }

    /** Returns the orientations that {@link #finder} reports. */
    List<Orientation> orientations() {
        return this == QPSK ? List.of(Orientation.values()) : List.of(Orientation.UPRIGHT);
    }

    BitFinder finder(String pattern, int maxErrors) {
        return BitFinder.builder(BitPattern.parse(pattern))
                .code(code)
                .qpsk(this == QPSK)
                .maxErrors(maxErrors)
                .engine(Engine.SCALAR)
                .build();
    }

    /** Returns the options that choose this coding on the command line. */
    List<String> options() {
        return switch (this) {
            case PLAIN -> List.of();
            case QPSK -> List.of("--qpsk");
            case MANCHESTER, NRZI, NRZM -> List.of("--code", Choices.name(code));
        };
    }

    int captureBits(int dataBits) {
        return (int) code.captureBits(dataBits);
    }

    /** Returns how many data bits a symbol carries. A pattern or a frame is a whole number of symbols. */
    int symbolBits() {
        return this == QPSK ? 2 : 1;
    }

    /** Returns the data bits of the whole symbols that fit in so many of the capture's bits. */
    int dataBits(int captureBits) {
        return captureBits / captureBits(symbolBits()) * symbolBits();
    }
}
