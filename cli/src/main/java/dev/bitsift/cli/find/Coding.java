package dev.bitsift.cli.find;

import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.LineCode;
import java.util.List;

/** Relates the data bits of patterns and extracts to the capture's bits. Without a line code they are the same. */
final class Coding {
    private final LineCode code;
    private final List<BitPattern> patterns;

    Coding(LineCode code, List<BitPattern> patterns) {
        this.code = code;
        this.patterns = patterns;
    }

    int referenceBits() {
        return code.referenceBits();
    }

    int captureBits(int dataBits) {
        return Math.toIntExact(code.captureBits(dataBits));
    }

    /** Returns how many of the capture's bits a match of this pattern takes, from its offset on. */
    int matchBits(int pattern) {
        return captureBits(patterns.get(pattern).length());
    }

    int longestMatchBits() {
        return captureBits(patterns.stream().mapToInt(BitPattern::length).max().orElseThrow());
    }

    /** Decodes all of a piece of the capture that begins with its {@linkplain #referenceBits reference bits}. */
    BitText decode(BitText capture) {
        int atMost = Math.toIntExact(capture.length());
        byte[] data = new byte[(atMost + 7) / 8];
        return BitText.wrap(data).slice(0, code.decode(capture, referenceBits(), atMost, data));
    }
}
