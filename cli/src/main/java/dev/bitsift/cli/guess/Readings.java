package dev.bitsift.cli.guess;

import dev.bitsift.cli.input.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Tries every reading, and ranks those that are more than chance. */
final class Readings {
    /** How often noise may give any reading at all, where the models of chance hold. */
    private static final double FALSE_ALARMS = 1e-4;

    /** Evidence within this share of the best is as good, and the plainer reading then comes first. */
    private static final double TIE = 0.85;

    private record Polarities(Layout layout, Spelling spelling, Trial upright, Trial complement) {}

    private final int maxErrors;
    private final List<Polarities> trials = new ArrayList<>();

    /** Both lists have their plainest first. */
    Readings(List<Layout> layouts, List<Spelling> spellings, int maxErrors) {
        this.maxErrors = maxErrors;
        Map<Layout, Chance> chances = new HashMap<>();
        for (Spelling spelling : spellings) {
            for (Layout layout : layouts) {
                Supplier<Chance> chance = () -> chances.computeIfAbsent(layout, key -> new Chance(key.bits()));
                trials.add(new Polarities(
                        layout,
                        spelling,
                        new Trial(layout, spelling.bits(false), maxErrors, chance),
                        new Trial(layout, spelling.bits(true), maxErrors, chance)));
            }
        }
    }

    /** In framed data many a short word comes regularly, so that is evidence only where the counts give none. */
    List<Reading> bestFirst() {
        double needed = Math.log(2.0 * trials.size() * (maxErrors + 1) / FALSE_ALARMS);
        List<Reading> found = passing(trial -> trial.byCount(needed));
        return ranked(found.isEmpty() ? passing(trial -> trial.byChains(needed)) : found);
    }

    private List<Reading> passing(Function<Trial, Finding> test) {
        List<Reading> found = new ArrayList<>();
        List<int[]> seen = new ArrayList<>();
        for (Polarities pair : trials) {
            Finding upright = unlessSeen(pair.upright, test, seen);
            Finding complement = unlessSeen(pair.complement, test, seen);
            boolean inverted = complement.evidence() > 0;
            if (inverted || upright.evidence() > 0) {
                found.add(new Reading(
                        pair.layout,
                        pair.spelling,
                        maxErrors,
                        inverted,
                        pair.upright.count() + (inverted ? pair.complement.count() : 0),
                        pair.upright.byChance() + (inverted ? pair.complement.byChance() : 0),
                        upright.and(complement)));
            }
        }
        return found;
    }

    /** Nothing, if a plainer reading has found the same matches. */
    private static Finding unlessSeen(Trial trial, Function<Trial, Finding> test, List<int[]> seen) {
        Finding finding = test.apply(trial);
        if (finding.evidence() == 0) {
            return finding;
        }
        int[] offsets = trial.offsets();
        if (seen.stream().anyMatch(earlier -> Arrays.equals(earlier, offsets))) {
            return Finding.NONE;
        }
        seen.add(offsets);
        return finding;
    }

    private static List<Reading> ranked(List<Reading> found) {
        List<Reading> ranked = new ArrayList<>();
        while (!found.isEmpty()) {
            double best = found.stream()
                    .mapToDouble(reading -> reading.finding().evidence())
                    .max()
                    .orElseThrow();
            int first = 0;
            while (found.get(first).finding().evidence() < TIE * best) {
                first++;
            }
            ranked.add(found.remove(first));
        }
        return ranked;
    }
}
