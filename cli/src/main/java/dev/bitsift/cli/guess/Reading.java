package dev.bitsift.cli.guess;

import dev.bitsift.cli.arguments.Choices;
import dev.bitsift.cli.input.Decoding;
import dev.bitsift.cli.input.Format;
import java.util.ArrayList;
import java.util.List;

/**
 * A way to read the input in which chance does not explain the pattern's matches.
 *
 * @param inverted whether it takes {@code --inverted}; the figures are then those of both polarities
 * @param passed the evidence of each polarity or orientation that chance does not explain
 */
record Reading(
        Decoding decoding,
        PatternVariant variant,
        Coding coding,
        int maxErrors,
        boolean inverted,
        long matches,
        double byChance,
        List<Evidence> passed) {
    private static final int DEFAULT_CONFIRM = 2;
    private static final int MAX_CONFIRM = 8;
    private static final double FALSE_LOCKS = 0.01;

    Evidence evidence() {
        return passed.stream().reduce(Evidence::and).orElseThrow();
    }

    /** Returns whether this reading has syncs wherever the other has, in each of the other's orientations. */
    boolean accountsFor(Reading other) {
        return other.syncs().stream().allMatch(theirs -> theirs.lieWithin(syncs()));
    }

    /** Returns the share of the input that this reading's syncs account for. */
    double share() {
        return Syncs.share(syncs());
    }

    private List<Syncs> syncs() {
        return passed.stream().map(Evidence::syncs).toList();
    }

    /** Returns the arguments that make {@code find} print the matches. */
    List<String> arguments() {
        List<String> words = new ArrayList<>(List.of("--format", Choices.name(decoding.format())));
        if (decoding.isByLines() && decoding.format().hasLines()) {
            words.add("--lines");
        }
        words.addAll(coding.options());
        if (inverted) {
            words.add("--inverted");
        }
        if (maxErrors > 0) {
            words.addAll(List.of("--max-errors", String.valueOf(maxErrors)));
        }
        words.add(variant.text());
        return words;
    }

    /** Returns the words of the command to paste, without its file. */
    List<String> command() {
        Evidence evidence = evidence();
        List<String> words = new ArrayList<>(List.of("bitsift", evidence.framed() ? "frames" : "find"));
        if (evidence.framed()) {
            int length = coding.dataBits(evidence.distance());
            words.addAll(List.of("--length", String.valueOf(length)));
            // A clock that drifts can put the syncs a part of a symbol further apart.
            int slip = evidence.distance() - coding.captureBits(length);
            if (slip > 0) {
                words.addAll(List.of("--slip", String.valueOf(slip)));
            }
            if (confirm() > DEFAULT_CONFIRM) {
                words.addAll(List.of("--confirm", String.valueOf(confirm())));
            }
            // With this order, each frame begins with the sync as it is written.
            if (variant.isLsbFirst() != (decoding.format() == Format.LSB)) {
                words.addAll(List.of("--order", variant.isLsbFirst() ? "lsb" : "msb"));
            }
        }
        words.addAll(arguments());
        return words;
    }

    /** Returns how many syncs in a row it takes for chance matches to be unlikely to lock anywhere. */
    private int confirm() {
        double density = byChance / decoding.bits().length();
        int confirm = DEFAULT_CONFIRM;
        while (confirm < MAX_CONFIRM && byChance * Math.pow(density, confirm - 1) > FALSE_LOCKS) {
            confirm++;
        }
        return confirm;
    }
}
