package dev.bitsift.cli.guess;

import dev.bitsift.cli.input.Decoding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Tries every reading, and ranks those that chance does not explain. */
final class Readings {
    /** A surprise of at least this share of the best is as good, and the plainer reading then comes first. */
    private static final double TIE = 0.85;

    private record Polarities(Decoding decoding, PatternVariant variant, Trial upright, Trial complement) {}

    private final int maxErrors;
    private final List<Polarities> pairs = new ArrayList<>();

    /** Searches for each variant in each decoding. Both lists begin with the plainest, which wins a tie. */
    Readings(List<Decoding> decodings, List<PatternVariant> variants, int maxErrors) {
        this.maxErrors = maxErrors;
        Map<Decoding, BackgroundModel> backgrounds = new HashMap<>();
        for (PatternVariant variant : variants) {
            for (Decoding decoding : decodings) {
                Supplier<BackgroundModel> background =
                        () -> backgrounds.computeIfAbsent(decoding, key -> new BackgroundModel(key.bits()));
                pairs.add(new Polarities(
                        decoding,
                        variant,
                        new Trial(decoding, variant.bits(false), maxErrors, background),
                        new Trial(decoding, variant.bits(true), maxErrors, background)));
            }
        }
    }

    /** Returns whether a reading was left out because it would have taken too long. */
    boolean isAnyAbandoned() {
        return pairs.stream()
                .anyMatch(pair -> pair.upright.matches().isAbandoned()
                        || pair.complement.matches().isAbandoned());
    }

    /** Every constant field of a frame comes regularly, so spacing decides only if no count does. */
    List<Reading> bestFirst() {
        // The more trials there are, the more surprise each needs, so a new kind of reading adds no false alarms.
        int trials = 2 * pairs.size();
        List<Reading> found = passing(trial -> trial.byCount(trials));
        return ranked(found.isEmpty() ? passing(trial -> trial.bySpacing(trials)) : found);
    }

    private List<Reading> passing(Function<Trial, Evidence> test) {
        List<Reading> found = new ArrayList<>();
        List<int[]> seen = new ArrayList<>();
        for (Polarities pair : pairs) {
            Evidence upright = unlessSeen(pair.upright, test, seen);
            Evidence complement = unlessSeen(pair.complement, test, seen);
            boolean inverted = complement.surprise() > 0;
            if (inverted || upright.surprise() > 0) {
                found.add(new Reading(
                        pair.decoding,
                        pair.variant,
                        maxErrors,
                        inverted,
                        pair.upright.matches().count()
                                + (inverted ? pair.complement.matches().count() : 0),
                        pair.upright.byChance() + (inverted ? pair.complement.byChance() : 0),
                        upright.and(complement)));
            }
        }
        return found;
    }

    /** Returns the trial's evidence, or none if a plainer reading has found the same matches. */
    private Evidence unlessSeen(Trial trial, Function<Trial, Evidence> test, List<int[]> seen) {
        Evidence evidence = test.apply(trial);
        if (evidence.surprise() == 0) {
            return evidence;
        }
        int[] offsets = trial.matches().within(maxErrors);
        if (seen.stream().anyMatch(earlier -> Arrays.equals(earlier, offsets))) {
            return Evidence.NONE;
        }
        seen.add(offsets);
        return evidence;
    }

    private static List<Reading> ranked(List<Reading> found) {
        List<Reading> left = new ArrayList<>(found);
        List<Reading> ranked = new ArrayList<>();
        while (!left.isEmpty()) {
            double best = left.stream()
                    .mapToDouble(reading -> reading.evidence().surprise())
                    .max()
                    .orElseThrow();
            int first = 0;
            while (left.get(first).evidence().surprise() < TIE * best) {
                first++;
            }
            ranked.add(left.remove(first));
        }
        return ranked;
    }
}
