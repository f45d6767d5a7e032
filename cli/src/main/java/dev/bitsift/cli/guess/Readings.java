package dev.bitsift.cli.guess;

import dev.bitsift.cli.input.Layout;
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

    private record Polarities(Layout layout, Spelling spelling, Trial upright, Trial complement) {}

    private final int maxErrors;
    private final List<Polarities> pairs = new ArrayList<>();

    /** Both lists have their plainest first. */
    Readings(List<Layout> layouts, List<Spelling> spellings, int maxErrors) {
        this.maxErrors = maxErrors;
        Map<Layout, Chance> chances = new HashMap<>();
        for (Spelling spelling : spellings) {
            for (Layout layout : layouts) {
                Supplier<Chance> chance = () -> chances.computeIfAbsent(layout, key -> new Chance(key.bits()));
                pairs.add(new Polarities(
                        layout,
                        spelling,
                        new Trial(layout, spelling.bits(false), maxErrors, chance),
                        new Trial(layout, spelling.bits(true), maxErrors, chance)));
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

    private List<Reading> passing(Function<Trial, Finding> test) {
        List<Reading> found = new ArrayList<>();
        List<int[]> seen = new ArrayList<>();
        for (Polarities pair : pairs) {
            Finding upright = unlessSeen(pair.upright, test, seen);
            Finding complement = unlessSeen(pair.complement, test, seen);
            boolean inverted = complement.surprise() > 0;
            if (inverted || upright.surprise() > 0) {
                found.add(new Reading(
                        pair.layout,
                        pair.spelling,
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

    /** Returns the trial's finding, or none if a plainer reading has found the same matches. */
    private Finding unlessSeen(Trial trial, Function<Trial, Finding> test, List<int[]> seen) {
        Finding finding = test.apply(trial);
        if (finding.surprise() == 0) {
            return finding;
        }
        int[] offsets = trial.matches().within(maxErrors);
        if (seen.stream().anyMatch(earlier -> Arrays.equals(earlier, offsets))) {
            return Finding.NONE;
        }
        seen.add(offsets);
        return finding;
    }

    private static List<Reading> ranked(List<Reading> found) {
        List<Reading> left = new ArrayList<>(found);
        List<Reading> ranked = new ArrayList<>();
        while (!left.isEmpty()) {
            double best = left.stream()
                    .mapToDouble(reading -> reading.finding().surprise())
                    .max()
                    .orElseThrow();
            int first = 0;
            while (left.get(first).finding().surprise() < TIE * best) {
                first++;
            }
            ranked.add(left.remove(first));
        }
        return ranked;
    }
}
