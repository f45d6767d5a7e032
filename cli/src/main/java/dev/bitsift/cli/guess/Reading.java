package dev.bitsift.cli.guess;

import dev.bitsift.cli.arguments.Choices;
import dev.bitsift.cli.input.Format;
import dev.bitsift.cli.input.Layout;
import java.util.ArrayList;
import java.util.List;

/**
 * A way to read the input in which the pattern matches far more often than chance.
 *
 * @param inverted whether it takes {@code --inverted}; the figures are then those of both polarities
 */
record Reading(
        Layout layout,
        Spelling spelling,
        int maxErrors,
        boolean inverted,
        long matches,
        double byChance,
        Finding finding) {
    private static final int DEFAULT_CONFIRM = 2;
    private static final int MAX_CONFIRM = 8;
    private static final double FALSE_LOCKS = 0.01;

    /** What makes {@code find} print the matches. */
    List<String> arguments() {
        List<String> words = new ArrayList<>(List.of("--format", Choices.name(layout.format())));
        if (layout.isByLines() && layout.format().hasLines()) {
            words.add("--lines");
        }
        if (inverted) {
            words.add("--inverted");
        }
        if (maxErrors > 0) {
            words.addAll(List.of("--max-errors", String.valueOf(maxErrors)));
        }
        words.add(spelling.text());
        return words;
    }

    /** The words of the command to paste, without its file. */
    List<String> command() {
        List<String> words = new ArrayList<>(List.of("bitsift", finding.framed() ? "frames" : "find"));
        if (finding.framed()) {
            words.addAll(List.of("--length", String.valueOf(finding.distance())));
            if (confirm() > DEFAULT_CONFIRM) {
                words.addAll(List.of("--confirm", String.valueOf(confirm())));
            }
            // So that each frame begins with the sync as it is written.
            if (spelling.isLsbFirst() != (layout.format() == Format.LSB)) {
                words.addAll(List.of("--order", spelling.isLsbFirst() ? "lsb" : "msb"));
            }
        }
        words.addAll(arguments());
        return words;
    }

    /** Enough syncs in a row that chance matches are unlikely to lock anywhere. */
    private int confirm() {
        double density = byChance / layout.bits().length();
        int confirm = DEFAULT_CONFIRM;
        while (confirm < MAX_CONFIRM && byChance * Math.pow(density, confirm - 1) > FALSE_LOCKS) {
            confirm++;
        }
        return confirm;
    }
}
