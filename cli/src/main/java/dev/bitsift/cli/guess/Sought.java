package dev.bitsift.cli.guess;

import dev.bitsift.BitFinder;
import dev.bitsift.Orientation;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One string of zeros, ones and wildcards in one coding, with the finders and forms that all decodings share. */
final class Sought {
    /** A pattern with more bits than this, wildcards aside, is compared only where its first so many match. */
    static final int PREFIX_BITS = 256;

    private final Coding coding;
    private final String pattern;
    private final int maxErrors;
    private final int prefixLength;
    private final BitFinder finder;
    private final BitFinder prefixFinder;
    private final Map<Orientation, List<String>> forms = new EnumMap<>(Orientation.class);

    Sought(Coding coding, String pattern, int maxErrors) {
        this.coding = coding;
        this.pattern = pattern;
        this.maxErrors = maxErrors;
        int end = 0;
        for (int fixed = 0; end < pattern.length() && (fixed < PREFIX_BITS || end % coding.symbolBits() != 0); end++) {
            fixed += pattern.charAt(end) == '?' ? 0 : 1;
        }
        prefixLength = end;
        finder = coding.finder(pattern, maxErrors);
        prefixFinder = end == pattern.length() ? finder : coding.finder(pattern.substring(0, end), maxErrors);
    }

    Coding coding() {
        return coding;
    }

    int maxErrors() {
        return maxErrors;
    }

    /** Returns how many of the capture's bits a match takes. */
    int span() {
        return coding.captureBits(pattern.length());
    }

    /** Returns how many of those come after the prefix. */
    int spanAfterPrefix() {
        return coding.captureBits(pattern.length() - prefixLength);
    }

    /** Returns how many data bits are not wildcards. */
    int fixedBits() {
        return fixedBits(pattern);
    }

    static int fixedBits(String pattern) {
        return (int) pattern.chars().filter(bit -> bit != '?').count();
    }

    BitFinder finder() {
        return finder;
    }

    BitFinder prefixFinder() {
        return prefixFinder;
    }

    /** Returns the bits that stand for the pattern in a capture. They cover as much of it as a model of chance takes. */
    List<String> forms(Orientation orientation) {
        return forms.computeIfAbsent(
                orientation,
                key -> coding.finder(BackgroundModel.shorten(pattern), 0).encodedPatterns(0, key).stream()
                        .map(form -> PatternVariant.bits(form, false))
                        .toList());
    }
}
