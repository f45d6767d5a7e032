package dev.bitsift.verify.sweep;

import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.verify.engines.Differential;
import dev.bitsift.verify.engines.Differential.Method;
import dev.bitsift.verify.engines.Match;
import dev.bitsift.verify.sweep.PlantedText.Plant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Checks one finder on one background, with plants moved over the {@link Cuts}. A <i>trial</i> is one search of a range
 * by several methods. Effort is counted and not timed, so that a seed always gives the same trials; its unit is the
 * search of one bit.
 */
final class Sweep {
    /** The longest range, a little over 8 MiB. */
    static final int TEXT_BITS = (1 << 26) + (1 << 18);

    private static final int MAX_POWER = 1 << 22;
    private static final int COPIES = 8;

    private static final int EFFORT_OF_A_SEARCH = 1 << 13;
    private static final int EFFORT_OF_A_MATCH = 256;
    private static final int EFFORT_OF_A_COMPARISON = 32;

    /** Says what a distance is measured from, and names the methods whose cuts are measured from there too. */
    private enum Anchor {
        START(Method.INDEX_OF, Method.COUNT),
        END(Method.LAST_INDEX_OF, Method.COUNT),
        PREVIOUS_MATCH(Method.SCAN, Method.COUNT);

        private final Method first;
        private final Method second;

        Anchor(Method first, Method second) {
            this.first = first;
            this.second = second;
        }
    }

    /** Ends a sweep, with a report. */
    static final class Disagreement extends Exception {
        private static final long serialVersionUID = 1;

        Disagreement(String report) {
            super(report);
        }
    }

    private final BitFinder finder;
    private final Query query;
    private final Memory memory;
    private final PlantedText text;
    private final Random random;
    private final List<String> copies;
    private Plant target;
    private long searches;
    private long starts;
    private long matches;

    Sweep(BitFinder finder, Query query, Background background, Memory memory, Random random) {
        this.finder = finder;
        this.query = query;
        this.memory = memory;
        this.text = new PlantedText(query, background.tile(query, random), memory);
        this.random = random;
        this.copies = Stream.generate(() -> query.match(random)).limit(COPIES).toList();
        this.target = newTarget();
    }

    /** Returns how many bit positions were searched, counting each trial once. */
    long starts() {
        return starts;
    }

    long matches() {
        return matches;
    }

    /**
     * Returns a plant near the middle at any shift. Its surroundings are always the same, so the oracle's earlier
     * answers can be reused.
     */
    private Plant newTarget() {
        int step = text.period() * query.rules().alignment();
        return new Plant((TEXT_BITS / 2 / step + random.nextInt(8)) * step, anyCopy());
    }

    private String anyCopy() {
        return copies.get(random.nextInt(COPIES));
    }

    /** Tries a lone match around each power of two from each anchor, with this effort for each. */
    void aroundPowersOfTwo(long effort) throws Disagreement {
        for (int power : Cuts.powersOfTwo(MAX_POWER)) {
            List<Integer> distances = Cuts.around(power, target.bits().length(), random);
            for (Anchor anchor : Anchor.values()) {
                // A distance that costs more than the effort is tried in some sweeps, so that the average holds.
                double cost = effortOf(power);
                if (cost <= 4 * effort && random.nextDouble() * cost < effort) {
                    tryDistances(anchor, distances, effort);
                }
            }
        }
    }

    private void tryDistances(Anchor anchor, List<Integer> distances, long effort) throws Disagreement {
        long limit = spent() + effort;
        for (int i = 0; i < distances.size() && (i < 2 || spent() < limit); i++) {
            // A long pattern is slow to plant, so it is replanted less often.
            if (anchor == Anchor.PREVIOUS_MATCH
                    || i == 0
                    || random.nextInt(target.bits().length()) < Long.SIZE) {
                target = newTarget();
                text.plant(anchor == Anchor.PREVIOUS_MATCH ? withPrevious(distances.get(i)) : List.of(target));
            }
            int distance = distances.get(i);
            int before = anchor == Anchor.START
                    ? distance
                    : target.at() - text.plants().get(0).at() + margin(distance);
            int after = anchor == Anchor.END ? distance : margin(distance);
            Method third = List.of(Method.values()).get(random.nextInt(Method.values().length));
            trial(target.at() - before, target.end() + after, List.of(anchor.first, anchor.second, third));
        }
    }

    /**
     * Returns the target and an earlier match at this distance. The earlier match may be the last of several in a row,
     * after which a search expects more.
     */
    private List<Plant> withPrevious(int distance) {
        String copy = anyCopy();
        int earlier = random.nextBoolean() ? 0 : 2;
        return List.of(new Plant(target.at() - distance - earlier * copy.length(), copy.repeat(earlier + 1)), target);
    }

    /**
     * Returns how much text lies beyond the plants: mostly enough for any vector, at times much more or next to none.
     */
    private int margin(int distance) {
        return random.nextInt(4) > 0
                ? random.nextInt(2048, 4096)
                : random.nextInt(1 + (distance >> random.nextInt(12)));
    }

    /** Tries a lone match at every byte from the start, for the cuts that depend on what the text holds. */
    void atEveryByte(long effort) throws Disagreement {
        text.plant(List.of(target));
        long limit = spent() + effort;
        for (int distance = 0; spent() < limit; distance += 8) {
            trial(target.at() - distance, target.end() + margin(0), List.of(Method.FOR_EACH));
        }
    }

    /**
     * Plants a row of copies across each power of two from either end, in the longest range that the effort allows.
     * Every method searches that range, in memory and in a file.
     */
    void rowsAcrossPowersOfTwo(long effort, FileDifferential files) throws Disagreement {
        int top = Cuts.NEAREST;
        while (2 * top < TEXT_BITS && effortOf(2 * top) <= effort) {
            top *= 2;
        }
        int from = random.nextBoolean() ? 0 : random.nextInt(16);
        int to = top + query.longest() + random.nextInt(1024, 4096);
        List<Plant> rows = new ArrayList<>();
        for (int power : Cuts.powersOfTwo(top)) {
            String copy = anyCopy();
            // The middle copy starts at the cut, or one bit before it.
            int distance = power - Cuts.COPIES_IN_A_ROW / 2 * copy.length() - random.nextInt(2);
            for (Plant row : Cuts.fromBothEnds(distance, copy.repeat(Cuts.COPIES_IN_A_ROW), from, to)) {
                rows.add(new Plant(Math.max(0, row.at()), row.bits()));
            }
        }
        text.plant(rows);
        trial(from, to, List.of(Method.values()));
        int size = (to + 7) / 8;
        files.load(memory.bytes().slice(0, size), memory.order());
        require(files.wholeFile(finder, text.expected(0, 8 * size), random), 0, 8 * size);
        require(files.inParallel(finder, from, to, text.expected(from, to)), from, to);
    }

    private void trial(int from, int to, List<Method> methods) throws Disagreement {
        List<Match> expected = text.expected(from, to);
        BitText view = memory.view().get();
        // Both are tried, because kernels keep away from the end of a view, but may read on past the end of a range.
        BitText searched = random.nextBoolean() ? view : view.slice(0, to);
        require(new Differential(searched, from, to, expected).disagreement(() -> finder, methods), from, to);
        searches += methods.size();
        starts += to - from;
        matches += expected.size();
    }

    private double effortOf(int bits) {
        return bits * (1 + EFFORT_OF_A_MATCH * text.density());
    }

    private long spent() {
        return starts
                + EFFORT_OF_A_SEARCH * searches
                + EFFORT_OF_A_MATCH * matches
                + EFFORT_OF_A_COMPARISON * text.comparisons();
    }

    private void require(Optional<String> wrong, int from, int to) throws Disagreement {
        if (wrong.isPresent()) {
            throw new Disagreement(String.format(
                    "  plants:   %s bits after the start%n  range:    [%d, %d)%n  memory:   %s%n  %s",
                    text.plants().stream().map(plant -> plant.at() - from).toList(), from, to, memory, wrong.get()));
        }
    }
}
