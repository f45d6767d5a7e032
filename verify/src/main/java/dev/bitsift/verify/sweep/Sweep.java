package dev.bitsift.verify.sweep;

import dev.bitsift.verify.engines.Differential.Method;
import dev.bitsift.verify.sweep.PlantedText.Plant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Moves plants over the {@link Cuts} of one text, and has a {@link Subject} search each arrangement. Effort is counted
 * and not timed, so that a seed always gives the same trials; its unit is the search of one bit.
 */
final class Sweep {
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

    private final PlantedText text;
    private final Query query;
    private final Subject subject;
    private final Random random;
    private final List<String> copies;
    private Plant target;
    private long searches;
    private long starts;
    private long matches;

    Sweep(PlantedText text, Subject subject, Random random) {
        this.text = text;
        this.query = text.query();
        this.subject = subject;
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
        int step = text.tile().length() * query.rules().alignment();
        return new Plant((text.length() / 2 / step + random.nextInt(8)) * step, anyCopy());
    }

    private String anyCopy() {
        return copies.get(random.nextInt(COPIES));
    }

    /** Tries a lone match around each power of two from each anchor, with this effort for each. */
    void aroundPowersOfTwo(long effort) {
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

    private void tryDistances(Anchor anchor, List<Integer> distances, long effort) {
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
            tryMethods(target.at() - before, target.end() + after, List.of(anchor.first, anchor.second, third));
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
    void atEveryByte(long effort) {
        text.plant(List.of(target));
        long limit = spent() + effort;
        for (int distance = 0; spent() < limit; distance += 8) {
            tryMethods(target.at() - distance, target.end() + margin(0), List.of(Method.FOR_EACH));
        }
    }

    /** Returns the farthest power of two that one search can reach with this effort. */
    int farthestCut(long effort) {
        int cut = Cuts.NEAREST;
        while (2 * cut < text.length() && effortOf(2 * cut) <= effort) {
            cut *= 2;
        }
        return cut;
    }

    /** Tries a range that has a row of copies across each cut, from either end. */
    void rowsAcrossCuts(int lastCut, int from, int to) {
        List<Plant> rows = new ArrayList<>();
        for (int cut : Cuts.upTo(lastCut, query.longest())) {
            String copy = anyCopy();
            // The middle copy starts at the cut, or one bit before it.
            int distance = cut - Cuts.COPIES_IN_A_ROW / 2 * copy.length() - random.nextInt(2);
            for (Plant row : Cuts.fromBothEnds(distance, copy.repeat(Cuts.COPIES_IN_A_ROW), from, to)) {
                rows.add(new Plant(Math.max(0, row.at()), row.bits()));
            }
        }
        text.plant(rows);
        subject.search(trial(from, to));
    }

    /** Tries the first {@code length} bits, with a match at the {@code nth} likeliest distance from each cut. */
    void oneMatchAtEachCut(int lastCut, int nth, int length) {
        List<Plant> plants = new ArrayList<>();
        for (int cut : Cuts.upTo(lastCut, query.longest())) {
            String copy = anyCopy();
            int distance = Cuts.around(cut, copy.length(), random).get(nth);
            plants.addAll(Cuts.fromBothEnds(distance, copy, 0, length));
        }
        tryThoseThatFit(plants, length);
    }

    /**
     * Tries the first {@code length} bits, which end in a match. If the length is at or beside a cut, a search's last
     * piece is full or nearly empty.
     */
    void endingInAMatch(int length) {
        String copy = anyCopy();
        tryThoseThatFit(List.of(new Plant(length - copy.length(), copy)), length);
    }

    private void tryThoseThatFit(List<Plant> plants, int length) {
        text.plant(plants.stream()
                .filter(plant -> plant.at() >= 0 && plant.end() <= length)
                .toList());
        subject.search(trial(0, length));
    }

    private void tryMethods(int from, int to, List<Method> methods) {
        subject.search(trial(from, to), methods);
        searches += methods.size();
    }

    /** Makes a trial, and counts it. */
    private Trial trial(int from, int to) {
        Trial trial = new Trial(text, from, to);
        starts += to - from;
        matches += trial.expected().size();
        return trial;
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
}
