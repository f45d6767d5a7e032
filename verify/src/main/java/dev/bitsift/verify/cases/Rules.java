package dev.bitsift.verify.cases;

import dev.bitsift.LineCode;
import dev.bitsift.Orientation;
import java.util.List;
import java.util.Random;

/** The options that decide what counts as a match. */
public record Rules(int maxErrors, int alignment, boolean overlapping, boolean inverted, LineCode code, boolean qpsk) {
    public static final Rules DEFAULT = new Rules(0, 1, true, false);

    /** Makes rules with no line code and no QPSK. */
    public Rules(int maxErrors, int alignment, boolean overlapping, boolean inverted) {
        this(maxErrors, alignment, overlapping, inverted, LineCode.NONE, false);
    }

    public Rules with(LineCode otherCode, boolean otherQpsk) {
        return new Rules(maxErrors, alignment, overlapping, inverted, otherCode, otherQpsk);
    }

    /** Returns these rules with one of the three line codes or with QPSK, each as likely as the others. */
    public Rules withRandomCoding(Random random) {
        LineCode drawn = Shape.pick(random, LineCode.values());
        return with(drawn, drawn == LineCode.NONE);
    }

    /** Returns the ways in which a pattern may appear, in the order in which their matches are reported. */
    public List<Coding> codings() {
        List<Orientation> orientations = qpsk
                ? List.of(Orientation.values())
                : inverted ? List.of(Orientation.UPRIGHT, Orientation.INVERTED) : List.of(Orientation.UPRIGHT);
        return orientations.stream()
                .map(orientation -> new Coding(code, orientation))
                .toList();
    }

    /** Returns how many bits of the capture stand for this many data bits. */
    public int captureBits(int dataBits) {
        return Coding.upright(code).captureBits(dataBits);
    }

    /** Rounds a number of data bits up to whole symbols, which in QPSK are pairs. */
    public int wholeSymbols(int dataBits) {
        return qpsk ? dataBits + dataBits % 2 : dataBits;
    }

    /**
     * Returns simpler forms of these rules: one with half the errors, and one for each other option with that option
     * back at its default.
     */
    List<Rules> simpler() {
        return List.of(
                new Rules(maxErrors / 2, alignment, overlapping, inverted, code, qpsk),
                new Rules(maxErrors, 1, overlapping, inverted, code, qpsk),
                new Rules(maxErrors, alignment, true, inverted, code, qpsk),
                new Rules(maxErrors, alignment, overlapping, false, code, qpsk),
                with(LineCode.NONE, false));
    }
}
