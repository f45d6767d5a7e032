package dev.bitsift.cli.guess;

import dev.bitsift.cli.input.Decoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** One variant of the pattern in one decoding and coding, with a trial for each polarity or orientation. */
final class Candidate {
    private final PatternVariant variant;
    private final List<Search> searches;
    private final Supplier<BackgroundModel> background;

    /** {@code polarities} holds the variant's bits, and then their complement if that needs a search of its own. */
    Candidate(
            Decoding decoding, PatternVariant variant, List<Sought> polarities, Supplier<BackgroundModel> background) {
        this.variant = variant;
        this.background = background;
        searches =
                polarities.stream().map(sought -> new Search(decoding, sought)).toList();
    }

    boolean isAbandoned() {
        return searches.stream().anyMatch(Search::isAbandoned);
    }

    /** Returns the reading, if any trial passes the test. It includes the complement only if that passes. */
    Optional<Reading> reading(Function<Trial, Evidence> test) {
        List<Evidence> passed = new ArrayList<>();
        int needed = 0;
        for (int i = 0; i < searches.size(); i++) {
            for (Trial trial : trials(searches.get(i))) {
                Evidence evidence = test.apply(trial);
                if (evidence.surprise() > 0) {
                    passed.add(evidence);
                    needed = i + 1;
                }
            }
        }
        if (passed.isEmpty()) {
            return Optional.empty();
        }
        List<Search> included = searches.subList(0, needed);
        Search upright = searches.get(0);
        return Optional.of(new Reading(
                upright.decoding(),
                variant,
                upright.sought().coding(),
                upright.sought().maxErrors(),
                needed > 1,
                included.stream().mapToLong(Search::count).sum(),
                included.stream()
                        .flatMap(search -> trials(search).stream())
                        .mapToDouble(Trial::byChance)
                        .sum(),
                passed));
    }

    private List<Trial> trials(Search search) {
        return search.sought().coding().orientations().stream()
                .map(orientation -> new Trial(search, orientation, background))
                .toList();
    }
}
