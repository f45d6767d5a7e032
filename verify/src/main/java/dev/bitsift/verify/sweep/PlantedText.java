package dev.bitsift.verify.sweep;

import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.engines.Match;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A long text whose matches are all known, though the oracle reads only one tile and the bits around each plant. */
final class PlantedText {
    /** Bits written over the background. */
    record Plant(int at, String bits) {
        int end() {
            return at + bits.length();
        }
    }

    /** The matches that start in bits {@code [from, to)}, where plants have a say. */
    private record Patch(int from, int to, List<Match> matches) {}

    private final Query query;
    private final int reach;
    private final Memory memory;
    private final int period;
    private final byte[] background;
    private final List<Match> inTile;
    private final Map<String, List<Match>> answers = new HashMap<>();
    private final List<Patch> patches = new ArrayList<>();
    private List<Plant> plants = List.of();
    private long comparisons;

    PlantedText(Query query, String tile, Memory memory) {
        this.query = query;
        this.reach = query.longest() - 1;
        this.memory = memory;
        this.period = tile.length();
        this.background = Storage.pack(tile.repeat(8), memory.order());
        memory.fill(background);
        this.inTile = startingIn(0, period);
    }

    /** Replaces the plants. Where they overlap, the one that starts later wins. */
    void plant(List<Plant> next) {
        for (Plant plant : plants) {
            for (int i = plant.at() / 8; 8 * i < plant.end(); i++) {
                memory.bytes().put(i, background[i % period]);
            }
        }
        plants = next.stream().sorted(Comparator.comparingInt(Plant::at)).toList();
        plants.forEach(plant -> memory.write(plant.at(), plant.bits()));
        patches.clear();
        int decided = 0;
        for (Plant plant : plants) {
            int from = Math.max(decided, plant.at() - reach);
            decided = Math.max(decided, plant.end());
            patches.add(new Patch(from, decided, startingIn(from, decided)));
        }
    }

    private List<Match> startingIn(int from, int to) {
        String bits = memory.read(from, Math.min(to + reach, 8 * memory.bytes().capacity()));
        comparisons += bits.length();
        return answers.computeIfAbsent(bits, this::askOracle).stream()
                .filter(match -> match.offset() < to - from)
                .map(match -> match.movedBy(from))
                .toList();
    }

    private List<Match> askOracle(String bits) {
        comparisons += 2L * bits.length() * query.members() * (query.rules().maxErrors() + 1);
        return Match.all(query.patterns(), query.rules(), bits);
    }

    /** What a search of bits {@code [from, to)} must report. */
    List<Match> expected(int from, int to) {
        return expected(from, to, 0);
    }

    /** The same if this is the part of a longer text that begins at bit {@code origin}. */
    List<Match> expected(int from, int to, long origin) {
        List<Match> all = new ArrayList<>();
        int next = from;
        for (Patch patch : patches) {
            addBackground(next, Math.min(to, patch.from()), all);
            all.addAll(patch.matches());
            next = Math.max(next, patch.to());
        }
        addBackground(next, to, all);
        all.replaceAll(match -> match.movedBy(origin));
        return Match.kept(all, query.patterns(), query.rules(), origin + from, origin + to);
    }

    private void addBackground(int from, int to, List<Match> into) {
        for (int tile = from - from % period; tile < to && !inTile.isEmpty(); tile += period) {
            for (Match match : inTile) {
                if (tile + match.offset() >= from && tile + match.offset() < to) {
                    into.add(match.movedBy(tile));
                }
            }
        }
    }

    /** The length of the background's tile. */
    int period() {
        return period;
    }

    /** The background's matches for each bit. */
    double density() {
        return (double) inTile.size() / period;
    }

    /** About how many bits were read and compared so far, to know the matches. */
    long comparisons() {
        return comparisons;
    }

    List<Plant> plants() {
        return plants;
    }
}
