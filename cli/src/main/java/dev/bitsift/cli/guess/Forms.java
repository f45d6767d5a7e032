package dev.bitsift.cli.guess;

import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.MatchHandler;
import dev.bitsift.Orientation;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The bits that stand for a pattern in a capture, which a {@link BackgroundModel} needs. The library keeps its encoders
 * to itself, so these are read off a finder: flipping a bit of a sample removes an error if the bit was wrong, and
 * changes nothing at a wildcard.
 */
final class Forms {
    private final BitFinder finder;
    private final Orientation orientation;

    /** The sample begins one bit before the match, where an NRZ code has its reference level. */
    private final int sampleBits;

    /** These are the forms closest to all zeros and to all ones, which are the likeliest in fill and sparse data. */
    private final List<String> extremes;

    private final double count;

    /** The pattern is zeros, ones and wildcards. Its forms cover only as much of it as a model takes. */
    Forms(Coding coding, String pattern, Orientation orientation) {
        String data = BackgroundModel.shorten(pattern);
        this.orientation = orientation;
        sampleBits = 1 + coding.captureBits(data.length());
        finder = coding.finder(data, sampleBits);
        extremes =
                Stream.of(closestTo((byte) 0), closestTo((byte) -1)).distinct().toList();
        // A bit that the form fixes beyond those of the data is a free choice, such as the level that NRZ starts from.
        count = Math.pow(2, fixedBits(extremes.get(0)) - coding.captureBits(fixedBits(data)));
    }

    static int fixedBits(String pattern) {
        return (int) pattern.chars().filter(bit -> bit != '?').count();
    }

    /** Returns the probability that any form matches, given that of each. */
    double probability(ToDoubleFunction<String> ofOne) {
        return count * extremes.stream().mapToDouble(ofOne).sum() / extremes.size();
    }

    private String closestTo(byte fill) {
        byte[] sample = new byte[sampleBits / Byte.SIZE + 1];
        Arrays.fill(sample, fill);
        for (int bit = 0; bit < sampleBits; bit++) {
            if (errorsIfFlipped(sample, bit) < errors(sample)) {
                flip(sample, bit);
            }
        }
        StringBuilder form = new StringBuilder();
        for (int bit = 0; bit < sampleBits; bit++) {
            form.append(
                    errorsIfFlipped(sample, bit) == 0
                            ? "?"
                            : String.valueOf(BitText.wrap(sample).bits(bit, 1)));
        }
        return form.substring(form.charAt(0) == '?' ? 1 : 0);
    }

    private int errorsIfFlipped(byte[] sample, int bit) {
        flip(sample, bit);
        int errors = errors(sample);
        flip(sample, bit);
        return errors;
    }

    private int errors(byte[] sample) {
        int[] found = {0};
        MatchHandler.Oriented handler = (offset, pattern, matched, errors) -> {
            found[0] = errors;
            return matched != orientation;
        };
        finder.scan(BitText.wrap(sample), 1, sampleBits, handler);
        return found[0];
    }

    private static void flip(byte[] sample, int bit) {
        sample[bit / Byte.SIZE] ^= (byte) (0x80 >> (bit % Byte.SIZE));
    }
}
